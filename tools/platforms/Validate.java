import java.io.File;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.flavours.PDFAFlavour;

/** Prints a line for each PDF: "ok", or the rules of PDF/A-2b that it breaks. */
public class Validate {
    public static void main(String[] files) {
        VeraGreenfieldFoundryProvider.initialise();
        for (String file : files) {
            System.out.println(verdict(new File(file)).replaceAll("\\s+", " "));
        }
    }

    static String verdict(File file) {
        var foundry = Foundries.defaultInstance();
        try (var parser = foundry.createParser(file, PDFAFlavour.PDFA_2_B)) {
            var result = foundry.createValidator(PDFAFlavour.PDFA_2_B, false).validate(parser);
            var broken = result.getTestAssertions().stream()
                .map(one -> one.getRuleId().getClause() + " " + one.getMessage())
                .distinct()
                .toList();
            return result.isCompliant() ? "ok" : "breaks " + String.join("; ", broken);
        } catch (Exception error) {
            return "cannot be read: " + error;
        }
    }
}
