#pragma once

#include "models/exchange/HeaderSearch.h"
#include "models/exchange/reading/SheetNumbers.h"
#include "models/exchange/reading/SheetText.h"

namespace evertill {

/// Of a field that holds a number.
NumberKind numberKindOf(ImportField field);

/// A CSV file or a workbook's sheet, with its header found and its columns named.
class ImportFile
{
public:
    /// About a million products. The text is held in memory.
    static constexpr qint64 largestSize = qint64(128) << 20;
    static constexpr qint64 largestUnpacked = qint64(512) << 20;

    /// Checks the file as a whole, so that one that cannot be read fails before anything is imported.
    static Result<ImportFile> open(const QString &path, const ImportOptions &options = {});

    /// Refuses if the columns do not say enough to import by. They can still be shown, and corrected.
    Result<> checkColumns() const;

    ImportKind kind() const { return m_kind; }
    /// One for each column. They are all empty if the file has no header.
    const QStringList &header() const { return m_header; }
    bool hasHeader() const { return m_headerRow > 0; }
    /// No heading is a known one, so hasHeader() is a guess.
    bool knowsNoHeading() const { return m_knowsNoHeading; }
    /// The same for files with the same headings; or, with none, with columns that look alike.
    const QString &layout() const { return m_layout; }
    /// The columns that were not left as their headings say.
    const QMap<int, ImportField> &chosenColumns() const { return m_chosenColumns; }
    /// For each column, its first value.
    const QStringList &samples() const { return m_samples; }
    const ColumnPlan &plan() const { return m_plan; }
    const SheetNumbers &numbers() const { return m_numbers; }
    /// A workbook's that hold anything, and the one that was taken.
    const QStringList &sheets() const { return m_sheets; }
    const QString &sheet() const { return m_sheet; }
    /// See ImportFormat::taxSheet. Empty if there is none.
    const SheetText &taxSheet() const { return m_taxSheet; }
    bool isWorkbook() const { return !m_sheets.isEmpty(); }
    /// Rows that hold anything, below the header.
    int rowCount() const { return m_rowCount; }
    /// What the user should know about the file as a whole.
    QStringList notes() const;

    /// With each of those rows, and its number as a spreadsheet shows it.
    void forEachRow(const std::function<void(int, const QStringList &)> &visit) const;
    /// Throws a Refusal for a row that has run over its cells, or into the next.
    void checkShape(const QStringList &cells) const;

private:
    ImportFile() = default;

    void takeHeader(const FoundHeader &found, const ImportOptions &options);
    void findTaxSheet(const QList<SheetText> &sheets);
    /// From the cells, from what is remembered, and from the corrections.
    void chooseColumns(const ImportOptions &options);
    QString columnName(int column) const;
    /// A heading that only a list of orders or sales has. Empty if there is none.
    QString signOfOrders() const;
    void survey();

    ImportKind m_kind = ImportKind::Products;
    QByteArray m_text;
    char m_separator = ',';
    QStringList m_readingNotes;
    NumberOrigin m_numberOrigin;
    QStringList m_sheets;
    QString m_sheet;
    QString m_merged;
    int m_headerRow = 0;
    QStringList m_header;
    QStringList m_samples;
    ColumnPlan m_plan;
    bool m_isCorrected = false;
    bool m_knowsNoHeading = false;
    QString m_layout;
    QMap<int, ImportField> m_chosenColumns;
    /// In words, those that were remembered.
    QStringList m_recalled;
    SheetText m_taxSheet;
    SheetNumbers m_numbers;
    int m_rowCount = 0;
};

} // namespace evertill
