#pragma once

#include "models/shop/balances/StoredValue.h"
#include "models/shop/staff/Staff.h"
#include "models/views/common/BackgroundTask.h"

#include <QtQml/qqmlregistration.h>

namespace evertill {

/// Asks for a gift card's code, typed or scanned. A scanned one is never shown.
class CardPrompt : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    Q_PROPERTY(bool isOpen READ isOpen NOTIFY changed)
    Q_PROPERTY(QString title READ title NOTIFY changed)
    /// The words of its main button.
    Q_PROPERTY(QString action READ action NOTIFY changed)
    Q_PROPERTY(bool offersNew READ offersNew NOTIFY changed)
    Q_PROPERTY(bool offersCheck READ offersCheck NOTIFY changed)
    /// "Gift card …1234". It stands for the code until something is typed.
    Q_PROPERTY(QString scannedName MEMBER m_scannedName NOTIFY changed)
    /// What the last check found.
    Q_PROPERTY(QString news MEMBER m_news NOTIFY changed)
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)

public:
    struct Wording
    {
        QString title;
        QString action;
        bool offersNew = false;
        /// A scan then waits for a button. Otherwise it is the answer.
        bool offersCheck = false;
    };

    /// Gets no code for a new card. A Refusal leaves the prompt open.
    using Listener = std::function<void(const QString &code)>;

    CardPrompt(Replica &replica, const ShopProfile &shop, const Staff &staff)
        : m_replica(replica), m_shop(shop), m_staff(staff)
    {}

    bool isOpen() const { return m_listener != nullptr; }
    QString title() const { return m_wording.title; }
    QString action() const { return m_wording.action; }
    bool offersNew() const { return m_wording.offersNew; }
    bool offersCheck() const { return m_wording.offersCheck; }

    void ask(const Wording &wording, Listener listener);
    /// For a card that is to get value, which may be a new one. A new one's code is scanned, or typed twice.
    void askForReceiver(Wording wording, const std::function<void(const ReceivingCard &)> &listener);
    void showProblem(const QString &problem) { tell({}, problem); }
    /// Says whether it was of use.
    bool scan(const QString &code);

    Q_INVOKABLE void submit(const QString &typed);
    Q_INVOKABLE void makeNew() { answer({}); }
    Q_INVOKABLE void check(const QString &typed);
    Q_INVOKABLE void dismiss();

signals:
    void changed();
    /// What has been typed no longer counts.
    void codeForgotten();

private:
    /// Throws a Refusal if there is none.
    QString codeWith(const QString &typed) const;
    void answer(const QString &code);
    void tell(const QString &news, const QString &problem);

    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    Wording m_wording;
    Listener m_listener;
    QString m_scannedCode;
    QString m_scannedName;
    /// Of an unknown card whose code has been typed.
    QString m_typedOnceId;
    QString m_news;
    QString m_problem;
    /// Counts all that makes an earlier check's answer out of date.
    int m_turn = 0;
    BackgroundTask m_check;
};

} // namespace evertill
