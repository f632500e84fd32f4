#pragma once

#include "models/views/balances/BalanceHistory.h"
#include "models/views/balances/CardPrompt.h"
#include "models/views/balances/NewCards.h"

namespace evertill {

/// The back office's page of gift cards, accounts, points and holds.
class BalancesController : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    Q_PROPERTY(Page page MEMBER m_page WRITE setPage NOTIFY changed)
    Q_PROPERTY(QString search MEMBER m_search WRITE setSearch NOTIFY changed)
    Q_PROPERTY(evertill::LineListModel *lines READ lines CONSTANT)
    /// Of the line that is chosen.
    Q_PROPERTY(evertill::BalanceHistory *history READ history CONSTANT)
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)

public:
    enum Page { GiftCards, Accounts, Points, Holds };
    Q_ENUM(Page)

    BalancesController(Replica &replica, const ShopProfile &shop, const Staff &staff, CardPrompt &prompt,
                       NewCards &newCards, Printer &printer, SlowWork &work);

    LineListModel *lines() { return &m_lines; }
    BalanceHistory *history() { return &m_history; }
    void setPage(Page page);
    void setSearch(const QString &text);

    /// Finds that gift card, or that member.
    Q_INVOKABLE void scan(const QString &code);

    // Each is about the line that is chosen. The two that have a form give the problem, if there is one.
    Q_INVOKABLE void setBlocked(bool isBlocked);
    Q_INVOKABLE void askToMove();
    Q_INVOKABLE void release();
    /// `adds` is in the holder's favour.
    Q_INVOKABLE QString adjust(const QString &amount, bool adds, const QString &reason);
    /// No amount is all of it.
    Q_INVOKABLE QString writeOff(const QString &amount, const QString &reason);

signals:
    void changed();

private:
    PaymentKind kindOfPage() const;
    void showProblem(const QString &problem);

    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    CardPrompt &m_prompt;
    NewCards &m_newCards;
    Page m_page = GiftCards;
    QString m_search;
    /// Searched for in the place of `m_search`, and not shown.
    QString m_scanned;
    QString m_problem;
    LineListModel m_lines;
    BalanceHistory m_history;
    BackgroundTask m_moving;
};

} // namespace evertill
