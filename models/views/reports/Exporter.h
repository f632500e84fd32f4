#pragma once

#include "models/views/catalogue/CatalogueController.h"
#include "models/views/reports/ReportController.h"

namespace evertill {

/// Saves what a screen lists as a spreadsheet.
class Exporter : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by BackOffice")
    Q_PROPERTY(evertill::SlowWork *work READ work CONSTANT)

public:
    Exporter(const Staff &staff, CatalogueController &catalogue, ReportController &reports, SlowWork &work)
        : m_staff(staff), m_catalogue(catalogue), m_reports(reports), m_work(work)
    {}

    SlowWork *work() { return &m_work; }

    /// One of exportableLists(), as the screen narrows it; "history", of the chosen product; or "report".
    Q_INVOKABLE void exportList(const QString &list, const QString &path);
    /// Any other list, by the first two texts of its rows.
    Q_INVOKABLE void exportRows(QObject *list, const QString &path);

private:
    void write(const Figures &figures, const QString &path);

    const Staff &m_staff;
    CatalogueController &m_catalogue;
    ReportController &m_reports;
    SlowWork &m_work;
};

} // namespace evertill
