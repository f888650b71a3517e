package dev.muster.system.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateful;
import jakarta.ejb.Stateless;
import jakarta.persistence.Entity;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureIT {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importPaths(Stream.of("common", "ejb", "web")
                    .map(module -> Path.of(
                            System.getProperty("muster.sources"),
                            module,
                            System.getProperty("muster.build.folder"),
                            "classes"))
                    .toList());

    @ParameterizedTest
    @ValueSource(strings = {"common", "ejb", "web"})
    void capabilitiesFormNoCycles(String module) {
        slices().matching("dev.muster." + module + ".(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void theWebModuleNeverTouchesPersistence() {
        noClasses()
                .that()
                .resideInAPackage("dev.muster.web..")
                .should()
                .dependOnClassesThat()
                .areAnnotatedWith(Entity.class)
                .orShould()
                .dependOnClassesThat()
                .resideInAPackage("jakarta.persistence..")
                .check(CLASSES);
    }

    @Test
    void payIsCalculatedWithoutTheContainer() {
        noClasses()
                .that()
                .resideInAnyPackage("..ejb.payroll.calculation..", "..ejb.payroll.uk..", "..ejb.payroll.us..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jakarta..", "javax.naming..", "javax.sql..", "java.sql..")
                .check(CLASSES);
    }

    @Test
    void everyBusinessMethodSaysWhoMayCallIt() {
        assertThat(CLASSES.stream()
                        .filter(type -> Stream.of(Stateless.class, Stateful.class, jakarta.ejb.Singleton.class)
                                .anyMatch(type::isAnnotatedWith))
                        .filter(bean ->
                                !bean.isAnnotatedWith(RolesAllowed.class) && !bean.isAnnotatedWith(PermitAll.class))
                        .flatMap(bean -> bean.getMethods().stream())
                        .filter(method -> java.lang.reflect.Modifier.isPublic(
                                        method.reflect().getModifiers())
                                && !method.isAnnotatedWith(RolesAllowed.class)
                                && !method.isAnnotatedWith(PermitAll.class)))
                .isEmpty();
    }
}
