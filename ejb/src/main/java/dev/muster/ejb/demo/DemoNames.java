package dev.muster.ejb.demo;

import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.FieldValues;
import dev.muster.ejb.platform.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Puts first and last names together at random. Accents and long names are there to try the search and the pages. */
final class DemoNames {
    private static final List<String> FIRST =
            List.of(("Amara Anders Beatriz Callum Chloé Daniel Dmitri Elif Emma Farid Freya Giulia Hana "
                            + "Hugo Inès Isaac Jonas Józef Kavya Kenji Lars Leila Lucía Malik Marta Mei Nadia Niamh Noah Olu Oscar Priya "
                            + "Rafael Rosa Samir Sofia Søren Tariq Thea Tomás Wei Yara Yusuf Zoë")
                    .split(" ", -1));
    private static final List<String> LAST =
            List.of(("Adeyemi Almeida Andersen Bauer Bianchi Chen Costa Dubois Eriksson Fernández Fischer "
                            + "García Haddad Hansen Horváth Ibrahim Ivanova Jansen Kaya Keller Kim Kowalski Larsen Lefèvre Mensah Moreau Müller "
                            + "Nakamura Nguyen Novák O'Brien Okafor Papadopoulos Patel Petrov Reyes Rossi Schneider Silva Singh Tanaka "
                            + "Virtanen Walsh Weiß Yilmaz Zieliński")
                    .split(" ", -1));

    private final Random random;
    private final Set<String> taken = new HashSet<>();

    DemoNames(Random random) {
        this.random = random;
    }

    FieldValues next() {
        String first;
        String last;
        String email;
        do {
            first = FIRST.get(random.nextInt(FIRST.size()));
            last = LAST.get(random.nextInt(LAST.size()));
            email = String.join("", Words.of(first)) + "." + String.join("", Words.of(last)) + "@larkfield.example";
        } while (!taken.add(email));
        return FieldValues.builder()
                .set(EmployeeField.FIRST_NAME, first)
                .set(EmployeeField.LAST_NAME, last)
                .set(EmployeeField.EMAIL, email)
                .build();
    }
}
