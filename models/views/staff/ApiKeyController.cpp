#include "models/views/staff/ApiKeyController.h"

#include <QClipboard>
#include <QGuiApplication>

namespace evertill {

ApiKeyController::ApiKeyController(Replica &replica, const ShopProfile &shop, Session &session)
    : m_replica(replica), m_session(session), m_lines(replica, [this, &shop](Transaction &, qsizetype) {
          QList<ListLine> lines;
          for (const ApiKey &key : std::as_const(m_keys))
              lines << ListLine{key.id, key.name, key.describe(shop)};
          return lines;
      })
{
    connect(&m_lines, &LineListModel::chosen, this, &ApiKeyController::changed);
}

QStringList ApiKeyController::scopes() const
{
    QStringList words;
    for (const QString &scope : m_replica.schema().keyScopes())
        words << scopeInWords(scope);
    return words;
}

void ApiKeyController::create(const QString &name, bool mayWrite, const QString &scopes)
{
    QStringList chosen = m_replica.schema().keyScopes();
    chosen.removeIf([&](const QString &scope) { return !scopes.split(u'\n').contains(scopeInWords(scope)); });
    if (chosen.isEmpty()) {
        m_problem = tr("Tick what the key may reach.");
        emit changed();
        return;
    }
    edit({.name = name, .mayWrite = mayWrite, .scopes = chosen});
}

bool ApiKeyController::canRevoke() const
{
    return m_lines.chosenRow() >= 0 && !m_keys.value(m_lines.chosenRow()).isRevoked;
}

void ApiKeyController::copy() const
{
    QGuiApplication::clipboard()->setText(m_made);
}

void ApiKeyController::forget()
{
    m_made.clear();
    m_problem.clear();
    emit changed();
}

void ApiKeyController::edit(const KeyEdit &change)
{
    const auto ring = std::make_shared<KeyRing>(KeyRing{m_keys});
    m_session.run(
        [change, ring](const BackgroundTask::Tools &tools, const Staff &owner) {
            *ring = must(manageKeys(tools.replica, tools.transport, owner, change));
        },
        [this, ring](const QString &problem) {
            m_problem = problem;
            m_keys = ring->keys;
            m_made = ring->made;
            m_lines.reloadAt(m_made.isEmpty() ? m_lines.chosenKey() : m_made.section(u'.', 2, 2));
            emit changed();
        });
}

} // namespace evertill
