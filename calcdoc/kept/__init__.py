"""Members that a project calls, kept between runs by the hash of all that they depend on."""
