#pragma once

#include "models/views/common/RowListModel.h"

namespace evertill {

/// A short list that is only read.
class TextListModel : public RowListModel
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by a controller")

public:
    struct Line
    {
        QString title;
        QString detail;
        bool isTrouble = false;

        bool operator==(const Line &) const = default;
    };

    TextListModel() : RowListModel({"title", "detail", "isTrouble"}) {}

    int rowCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : int(m_lines.size()); }
    void show(const QList<Line> &lines) { replaceRows(m_lines, lines, &Line::title); }

protected:
    QVariant valueAt(int row, int role) const override
    {
        const Line &line = m_lines.at(row);
        return QVariantList{line.title, line.detail, line.isTrouble}.at(role);
    }

private:
    QList<Line> m_lines;
};

} // namespace evertill
