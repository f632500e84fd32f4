#pragma once

#include "models/views/catalogue/CatalogueController.h"
#include "models/views/tables/TableModel.h"

namespace evertill {

/// Saves what a screen lists as a spreadsheet.
class Exporter : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by BackOffice")
    Q_PROPERTY(evertill::SlowWork *work READ work CONSTANT)
    /// A CSV is written as the shop writes numbers and days.
    Q_PROPERTY(bool followsLocale MEMBER m_followsLocale NOTIFY changed)

public:
    Exporter(const ShopProfile &shop, const Staff &staff, CatalogueController &catalogue, SlowWork &work)
        : m_shop(shop), m_staff(staff), m_catalogue(catalogue), m_work(work)
    {}

    SlowWork *work() { return &m_work; }
    bool followsLocale() const { return m_followsLocale; }

    /// With the store's name, if the list is of one store.
    Q_INVOKABLE QString fileNameFor(const QString &list) const;
    /// One of exportableLists(), as the screen narrows it; or "history", of the chosen product.
    Q_INVOKABLE void exportList(const QString &list, const QString &path);
    /// A TableModel; or any other list, by the first two texts of its rows.
    Q_INVOKABLE void exportRows(QObject *list, const QString &path);
    void write(const Figures &figures, const QString &path);
    /// `save` runs off the window's thread, and gets a path at which there is no file yet.
    void saveWith(const QString &path, const std::function<void(const QString &)> &save);

signals:
    void changed();

private:
    const ShopProfile &m_shop;
    const Staff &m_staff;
    CatalogueController &m_catalogue;
    SlowWork &m_work;
    bool m_followsLocale = false;
};

} // namespace evertill
