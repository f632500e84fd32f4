#include "models/views/selling/ReceiptModel.h"

#include "sync/protocol/OneLine.h"

namespace evertill {

static_assert(int(ReceiptModel::Barcode) == int(ReceiptRow::Style::Barcode));

ReceiptModel::ReceiptModel() : RowListModel({"rowStyle", "label", "amount"}) {}

void ReceiptModel::show(const QList<ReceiptRow> &rows)
{
    replaceRows(m_rows, rows, &ReceiptRow::style);
}

QVariant ReceiptModel::valueAt(int row, int role) const
{
    const ReceiptRow &shown = m_rows.at(row);
    return QVariantList{int(shown.style), oneLine(shown.label), shown.amount}.at(role);
}

} // namespace evertill
