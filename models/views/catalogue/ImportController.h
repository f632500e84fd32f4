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
    Q_PROPERTY(Kind kind READ kind WRITE setKind NOTIFY changed)
    Q_PROPERTY(evertill::SlowWork *work READ work CONSTANT)
    Q_PROPERTY(evertill::LineListModel *columns READ columns CONSTANT)
    Q_PROPERTY(evertill::LineListModel *rows READ rows CONSTANT)
    Q_PROPERTY(evertill::LineListModel *problems READ problems CONSTANT)
    Q_PROPERTY(QList<QString> fields READ fields NOTIFY changed)
    Q_PROPERTY(QString fileName READ fileName NOTIFY changed)
    // These are in words, and empty if there is nothing to say.
    Q_PROPERTY(QString format READ format NOTIFY changed)
    Q_PROPERTY(QString summary READ summary NOTIFY changed)
    Q_PROPERTY(QString notes READ notes NOTIFY changed)
    /// While there is one, the import waits for a choice of tax.
    Q_PROPERTY(QString taxQuestion READ taxQuestion NOTIFY changed)
    Q_PROPERTY(QString taxAnswer MEMBER m_taxAnswer NOTIFY changed)
    Q_PROPERTY(QString renamingWarning READ renamingWarning NOTIFY changed)
    Q_PROPERTY(int toImport READ toImport NOTIFY changed)
    Q_PROPERTY(int problemCount READ problemCount NOTIFY changed)
    Q_PROPERTY(QList<QString> locations READ locations NOTIFY changed)
    Q_PROPERTY(int location READ location WRITE setLocation NOTIFY changed)
    Q_PROPERTY(QList<QString> sheets READ sheets NOTIFY changed)
    Q_PROPERTY(int sheet READ sheet WRITE setSheet NOTIFY changed)
    /// Whether the file has a header was a guess.
    Q_PROPERTY(bool doubtsHeader READ doubtsHeader NOTIFY changed)
    Q_PROPERTY(bool hasHeader READ hasHeader WRITE setHasHeader NOTIFY changed)
    /// See ImportChoices.
    Q_PROPERTY(bool keepsBoth READ keepsBoth WRITE setKeepsBoth NOTIFY changed)
    Q_PROPERTY(QList<QString> shopTaxes READ shopTaxes NOTIFY changed)
    /// What `rows` can be narrowed to, in the order of RowFilter. Empty if no product would be updated.
    Q_PROPERTY(QList<QString> rowFilters READ rowFilters NOTIFY changed)
    Q_PROPERTY(int rowFilter MEMBER m_rowFilter WRITE setRowFilter NOTIFY changed)

public:
    /// As ImportKind.
    enum Kind { Products, Customers, GiftCards };
    Q_ENUM(Kind)
    enum Stage { Choosing, Previewing, Importing, Imported };
    Q_ENUM(Stage)

    ImportController(Replica &replica, const ShopProfile &shop, const Staff &staff);

    Kind kind() const { return Kind(m_options.kind); }
    void setKind(Kind wanted);
    SlowWork *work() { return &m_work; }
    LineListModel *columns() { return &m_columns; }
    LineListModel *rows() { return &m_rows; }
    LineListModel *problems() { return &m_problems; }
    QStringList fields() const;
    QString fileName() const;
    QString format() const;
    QString summary() const;
    QString notes() const { return m_reading.report.notes.join("\n\n"); }
    QString taxQuestion() const { return m_choices.taxes ? QString() : m_reading.report.taxWarning(); }
    QString renamingWarning() const { return m_reading.report.renamingWarning(); }
    int toImport() const;
    int problemCount() const { return int(m_reading.report.problems.size() + m_reading.report.moreProblems); }
    QStringList locations() const { return m_reading.file ? m_reading.file->plan().locations() : QStringList(); }
    int location() const { return m_reading.file ? int(locations().indexOf(m_reading.file->plan().location())) : 0; }
    void setLocation(int index);
    QStringList sheets() const { return m_reading.file ? m_reading.file->sheets() : QStringList(); }
    int sheet() const { return m_reading.file ? int(sheets().indexOf(m_reading.file->sheet())) : 0; }
    void setSheet(int index);
    bool doubtsHeader() const { return m_reading.file && m_reading.file->knowsNoHeading(); }
    bool hasHeader() const { return m_options.hasHeader.value_or(m_reading.file && m_reading.file->hasHeader()); }
    void setHasHeader(bool hasOne);
    bool keepsBoth() const { return m_choices.keepsBoth; }
    void setKeepsBoth(bool wanted);
    QStringList shopTaxes() const;
    QStringList rowFilters() const;
    void setRowFilter(int filter);

    Q_INVOKABLE void preview(const QString &path);
    /// `field` is a place in `fields`.
    Q_INVOKABLE void setField(int column, int field);
    /// `index` is a place in `shopTaxes`.
    Q_INVOKABLE void chooseTax(int index);
    /// Gives the problem, if there is one.
    Q_INVOKABLE QString typeTax(const QString &text);
    Q_INVOKABLE void chooseNoTax() { takeTaxes({}); }
    Q_INVOKABLE void start();
    Q_INVOKABLE void startOver();

signals:
    void changed();

private:
    enum RowFilter { AllRows, NewRows, UpdatedRows, RenamedRows };

    struct Reading
    {
        std::optional<ImportFile> file;
        ImportReport report;
        QList<Tax> shopTaxes;
    };

    void takeTaxes(const QList<DraftTax> &taxes);
    void run(ImportMode mode);
    QList<ListLine> columnLines() const;
    QList<ListLine> rowLines() const;
    void show();

    const ShopProfile &m_shop;
    const Staff &m_staff;
    Stage m_stage = Choosing;
    QString m_path;
    ImportOptions m_options;
    ImportChoices m_choices;
    QString m_taxAnswer;
    int m_rowFilter = AllRows;
    Reading m_reading;
    /// The columns were changed while a preview was being made.
    bool m_isOutdated = false;
    LineListModel m_columns;
    LineListModel m_rows;
    LineListModel m_problems;
    SlowWork m_work;
};

} // namespace evertill
