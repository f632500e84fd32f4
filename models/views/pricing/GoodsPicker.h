#pragma once

#include "models/retail/offers/Promotion.h"
#include "models/views/common/LineListModel.h"

namespace evertill {

/// Chooses the goods of a deal's group, or those of a sample basket.
class GoodsPicker : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by OfferEditor")
    Q_PROPERTY(QString search MEMBER m_search WRITE setSearch NOTIFY changed)
    Q_PROPERTY(evertill::LineListModel *matches READ matches CONSTANT)
    Q_PROPERTY(evertill::LineListModel *picked READ picked CONSTANT)

public:
    /// A basket has no categories, and names a product once for each piece.
    enum class Purpose { Group, Basket };

    explicit GoodsPicker(Replica &replica);

    LineListModel *matches() { return &m_matches; }
    LineListModel *picked() { return &m_picked; }
    void setSearch(const QString &text);
    /// `then` gets the goods after each change.
    void open(const DealGroup &goods, Purpose purpose, std::function<void(const DealGroup &)> then);

    Q_INVOKABLE void addMatch();
    Q_INVOKABLE void removePicked();

signals:
    void changed();

private:
    QList<ListLine> linesOfMatches(Transaction &transaction, qsizetype count) const;
    QList<ListLine> linesOfPicked(Transaction &transaction) const;

    DealGroup m_goods;
    Purpose m_purpose = Purpose::Group;
    std::function<void(const DealGroup &)> m_then;
    QString m_search;
    LineListModel m_matches;
    LineListModel m_picked;
};

} // namespace evertill
