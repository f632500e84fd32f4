#pragma once

#include "models/shop/common/TypedText.h"
#include "models/shop/review/Deciding.h"
#include "models/views/common/RowListModel.h"

namespace evertill {

/// The fields of the conflict being looked at, side by side, and what has been picked for each.
class ConflictModel : public RowListModel
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by ReviewListModel")
    Q_PROPERTY(bool canChoose READ canChoose NOTIFY changed)
    Q_PROPERTY(bool isDuplicate READ isDuplicate NOTIFY changed)
    Q_PROPERTY(bool isSameSku READ isSameSku NOTIFY changed)
    Q_PROPERTY(bool isSameBarcode READ isSameBarcode NOTIFY changed)
    /// What the buttons for the server's side, the till's, and the picked values say.
    Q_PROPERTY(QList<QString> actions READ actions NOTIFY changed)
    Q_PROPERTY(QString tillAuthor MEMBER m_tillAuthor NOTIFY changed)
    Q_PROPERTY(bool hasPicks READ hasPicks NOTIFY changed)

public:
    enum Pick { Server, Till, Typed };
    Q_ENUM(Pick)

    ConflictModel();

    int rowCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : int(m_fields.size()); }
    bool canChoose() const { return !m_conflict.id.isEmpty() && !m_conflict.decision && !m_conflict.isMoot; }
    bool isDuplicate() const { return m_conflict.isDuplicate(); }
    bool isSameSku() const { return m_conflict.kind == Conflict::Kind::SameSku; }
    bool isSameBarcode() const { return m_conflict.kind == Conflict::Kind::SameBarcode; }
    static QStringList actionsFor(const Conflict &conflict);
    QStringList actions() const { return actionsFor(m_conflict); }
    bool hasPicks() const;

    /// With no id, nothing. The picks stay while it is the same conflict with the same values.
    void show(Transaction &transaction, const Conflict &conflict);
    Q_INVOKABLE void pick(int row, evertill::ConflictModel::Pick pick, const QString &typed);
    /// Throws a Refusal if a typed price is none.
    Choice picked(const MoneyFormat &format) const;

signals:
    void changed();

protected:
    QVariant valueAt(int row, int role) const override;

private:
    struct Field
    {
        QString name;
        QString label;
        // As styled text.
        QString base;
        QString server;
        QString till;
        QString serverAuthor;
        /// What typing starts from.
        QString plain;
        Typing typing = Typing::Nothing;
        bool canPick = false;
        Pick pick = Server;
        QString typed;

        bool operator==(const Field &) const = default;
    };

    Conflict m_conflict;
    QString m_tillAuthor;
    QList<Field> m_asShown;
    QList<Field> m_fields;
};

} // namespace evertill
