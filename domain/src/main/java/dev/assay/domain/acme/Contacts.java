package dev.assay.domain.acme;

import dev.assay.domain.identifier.IdentifierAuthority;
import dev.assay.domain.identifier.NameCode;
import dev.assay.domain.text.Ascii;
import dev.assay.domain.text.Printable;
import java.util.List;

/** Checks the contacts of a registration (RFC 8555, section 7.3). */
public final class Contacts {
    private static final String MAILTO = "mailto:";
    private static final int MOST = 10;
    private static final int LONGEST = 320;

    private Contacts() {}

    /** Returns them if each is one plain e-mail address that passes the authority's check. */
    public static List<String> checked(List<String> contacts, IdentifierAuthority authority) {
        if (contacts.size() > MOST) {
            throw ProblemType.INVALID_CONTACT.because(
                    "%d contacts were given; the limit is %d".formatted(contacts.size(), MOST));
        }
        for (String contact : contacts) {
            if (!Ascii.fold(contact).startsWith(MAILTO)) {
                throw ProblemType.UNSUPPORTED_CONTACT.because(
                        "the contact " + Printable.quoted(contact) + " does not start with " + MAILTO);
            }
            String address = contact.substring(MAILTO.length());
            if (address.length() > LONGEST || !Ascii.isAscii(address) || address.contains("?")) {
                throw ProblemType.INVALID_CONTACT.because(
                        "the contact %s must be one ASCII address of at most %d characters, with no '?'"
                                .formatted(Printable.quoted(address), LONGEST));
            }
            NameCode fault = authority.checkEmail(address);
            if (fault != null) {
                throw ProblemType.INVALID_CONTACT.because("the contact " + fault.message(address));
            }
        }
        return contacts;
    }
}
