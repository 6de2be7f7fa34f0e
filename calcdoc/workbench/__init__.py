"""What `calcdoc watch` serves: the inputs as a form, beside the report."""
