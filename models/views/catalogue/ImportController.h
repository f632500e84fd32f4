#pragma once

#include "models/exchange/Import.h"
#include "models/views/common/LineListModel.h"
#include "models/views/common/SlowWork.h"

namespace evertill {

/// Leads from a file, through a preview whose columns can be corrected, to the import. Both run in the background.
class ImportController : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by BackOffice")
    Q_PROPERTY(Stage stage MEMBER m_stage NOTIFY changed)
    Q_PROPERTY(bool ofCustomers READ ofCustomers WRITE setOfCustomers NOTIFY changed)
    Q_PROPERTY(evertill::SlowWork *work READ work CONSTANT)
    Q_PROPERTY(evertill::LineListModel *columns READ columns CONSTANT)
    Q_PROPERTY(evertill::LineListModel *rows READ rows CONSTANT)
    Q_PROPERTY(evertill::LineListModel *problems READ problems CONSTANT)
    Q_PROPERTY(QList<QString> fields READ fields NOTIFY changed)
    /// "fileName", "format", "summary" and "notes" in words; the numbers "toImport" and "problems"; and the lists
    /// "locations" and "sheets", with the places "location" and "sheet" in them.
    Q_PROPERTY(QVariantMap overview READ overview NOTIFY changed)

public:
    enum Stage { Choosing, Previewing, Importing, Imported };
    Q_ENUM(Stage)

    ImportController(Replica &replica, const ShopProfile &shop, const Staff &staff);

    bool ofCustomers() const { return m_options.kind == ImportKind::Customers; }
    void setOfCustomers(bool wanted);
    SlowWork *work() { return &m_work; }
    LineListModel *columns() { return &m_columns; }
    LineListModel *rows() { return &m_rows; }
    LineListModel *problems() { return &m_problems; }
    QStringList fields() const;
    QVariantMap overview() const;

    Q_INVOKABLE void preview(const QString &path);
    /// `field` is a place in `fields`.
    Q_INVOKABLE void setField(int column, int field);
    Q_INVOKABLE void setLocation(int index);
    Q_INVOKABLE void setSheet(int index);
    Q_INVOKABLE void start();
    Q_INVOKABLE void startOver();

signals:
    void changed();

private:
    struct Reading
    {
        std::optional<ImportFile> file;
        ImportReport report;
    };

    void run(ImportMode mode);
    QList<ListLine> columnLines() const;
    QList<ListLine> rowLines() const;
    void show();

    const ShopProfile &m_shop;
    const Staff &m_staff;
    Stage m_stage = Choosing;
    QString m_path;
    ImportOptions m_options;
    Reading m_reading;
    /// The columns were changed while a preview was being made.
    bool m_isOutdated = false;
    LineListModel m_columns;
    LineListModel m_rows;
    LineListModel m_problems;
    SlowWork m_work;
};

} // namespace evertill
