#pragma once

#include "models/shop/staff/ApiKeys.h"
#include "models/views/common/LineListModel.h"
#include "models/views/staff/Session.h"

namespace evertill {

/// The shop's API keys as the server lists them, and what an owner does about them.
class ApiKeyController : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by BackOffice")
    Q_PROPERTY(evertill::LineListModel *keys READ keys CONSTANT)
    /// In words; and those that a web shop needs, with line breaks between.
    Q_PROPERTY(QList<QString> scopes READ scopes CONSTANT)
    Q_PROPERTY(QString usualScopes READ usualScopes CONSTANT)
    Q_PROPERTY(bool canRevoke READ canRevoke NOTIFY changed)
    /// The key that has just been made, until forget().
    Q_PROPERTY(QString made MEMBER m_made NOTIFY changed)
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)

public:
    ApiKeyController(Replica &replica, const ShopProfile &shop, Session &session);

    LineListModel *keys() { return &m_lines; }
    QStringList scopes() const;
    static QString usualScopes() { return scopeInWords("catalogue") + u'\n' + scopeInWords("stock"); }
    bool canRevoke() const;

    Q_INVOKABLE void load() { edit({}); }
    /// `scopes` are of those below, with line breaks between.
    Q_INVOKABLE void create(const QString &name, bool mayWrite, const QString &scopes);
    Q_INVOKABLE void revoke() { edit({.revokedId = m_lines.chosenKey()}); }
    Q_INVOKABLE void copy() const;
    Q_INVOKABLE void forget();

signals:
    void changed();

private:
    void edit(const KeyEdit &change);

    Replica &m_replica;
    Session &m_session;
    QList<ApiKey> m_keys;
    LineListModel m_lines;
    QString m_made;
    QString m_problem;
};

} // namespace evertill
