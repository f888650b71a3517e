package dev.muster.ejb.payroll.elements;

import dev.muster.common.payroll.elements.Assignment;
import dev.muster.ejb.platform.Sql;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "pay_assignment")
public class StoredAssignment {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String element;

    @Column(name = "pay_group")
    private @Nullable String payGroup;

    private @Nullable String employee;

    @Column(name = "first_day")
    private LocalDate firstDay;

    @Column(name = "last_day")
    private @Nullable LocalDate lastDay;

    private @Nullable BigDecimal figure;
    private boolean monthly;

    protected StoredAssignment() {}

    StoredAssignment(Assignment assignment) {
        element = assignment.element();
        payGroup = assignment.payGroup();
        employee = assignment.employee();
        firstDay = assignment.from();
        lastDay = assignment.to();
        figure = assignment.figure();
        monthly = assignment.monthly();
    }

    void endOn(LocalDate day) {
        lastDay = day;
    }

    Assignment view() {
        return new Assignment(id, element, payGroup, employee, firstDay, lastDay, Sql.unpadded(figure), monthly);
    }
}
