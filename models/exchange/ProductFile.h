#pragma once

#include "models/exchange/SheetNumbers.h"
#include "models/shop/CatalogueEditor.h"

namespace evertill {

struct ImportProblem
{
    /// As a spreadsheet numbers it.
    int row = 0;
    QString message;

    QString describe() const { return QObject::tr("Row %1: %2").arg(row).arg(message); }
    bool operator==(const ImportProblem &) const = default;
};

/// Evertill's own product file: a CSV with the columns `sku`, `name` and `price`, and optionally `barcode`, `tax`,
/// `category`, `cost`, `stock`, `unit` and `description`, in any order, encoding and separator.
class ProductFile
{
public:
    /// About a million products. The file is held in memory.
    static constexpr qint64 largestSize = qint64(128) << 20;

    /// Checks the file as a whole, so that one that cannot be read fails before anything is imported.
    static Result<ProductFile> open(const QString &path, const QString &encoding = {});

    /// Rows that hold anything, below the header.
    int rowCount() const { return m_rowCount; }
    /// What the user should know about the file as a whole.
    const QStringList &notes() const { return m_notes; }

    /// Calls `visit` for each row that makes a product, and `report` for each problem. A row with a bad barcode
    /// still makes its product.
    void read(const std::function<void(int row, const ProductDraft &)> &visit,
              const std::function<void(const ImportProblem &)> &report) const;

private:
    ProductFile() = default;

    void findHeader();
    void takeHeader(int row, const QStringList &cells);
    void survey();
    int forEachRow(const std::function<void(int, const QStringList &)> &visit) const;
    /// Nothing if the file has no such column or the row ends before it, so that a cut-off row clears nothing.
    std::optional<QString> cell(const QStringList &cells, const QString &column) const;
    void checkShape(const QStringList &cells) const;
    ProductDraft draftOf(const QStringList &cells) const;
    QJsonValue priceIn(const QString &text) const;

    QByteArray m_text;
    char m_separator = ',';
    int m_headerRow = 0;
    QStringList m_header;
    QHash<QString, qsizetype> m_columns;
    SheetNumbers m_numbers{','};
    int m_rowCount = 0;
    QStringList m_notes;
};

} // namespace evertill
