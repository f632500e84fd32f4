#pragma once

#include "models/shop/selling/Receipt.h"
#include "models/views/common/RowListModel.h"

namespace evertill {

/// The rows of a receipt, or of the sums under a basket.
class ReceiptModel : public RowListModel
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by a controller")

public:
    /// ReceiptRow::Style, for QML.
    enum Style { Title, Note, Rule, Entry, Detail, Total, Heading, Barcode };
    Q_ENUM(Style)

    ReceiptModel();

    int rowCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : int(m_rows.size()); }
    const QList<ReceiptRow> &rows() const { return m_rows; }
    void show(const QList<ReceiptRow> &rows);

protected:
    QVariant valueAt(int row, int role) const override;

private:
    QList<ReceiptRow> m_rows;
};

} // namespace evertill
