#pragma once

#include "models/retail/MoneyFormat.h"
#include "models/retail/devices/TerminalRecord.h"
#include "models/shop/terminals/TerminalSettings.h"

namespace evertill {

/// One movement of money that a terminal is asked for.
struct TerminalOrder
{
    /// All of it, with any tip and cashback that the till knows of.
    Money amount;
    bool paysBack = false;
    Money cashback;
    bool offersTip = false;
    /// The card's bank is told that it may approve a part.
    bool takesPart = false;
    /// Of the payment that it goes back to, if there is one.
    QString originalId;
    TerminalRecord original;
    /// The terminal has not ended its day since that payment.
    bool isSameDay = false;
    /// No terminal has taken a payment that this till holds.
    bool isFirstEver = false;

    /// Whether a terminal that says so has done what was asked: less may be approved, and more only as a tip.
    bool isMetBy(Money charged, Money tip) const
    {
        return charged == amount || (!paysBack && charged - tip > Money() && charged - tip <= amount);
    }
};

struct TerminalResult
{
    enum Verdict { Paid, NotPaid, Unknown };

    Verdict verdict = Unknown;
    /// Why it was not paid, or is not known.
    QString message;
    /// With Unknown, it is set if the terminal has said something of this very order that could not be confirmed.
    TerminalRecord record;
    /// Added on the terminal, and a part of what was charged.
    Money tip;
    /// The shop's copy of the slip, if the customer must sign that.
    QStringList slipToSign;
    /// It never got as far as asking.
    bool isUnreachable = false;
};

/// How whoever waits for a terminal follows it and stops it. They are called on the terminal's thread.
struct TerminalControls
{
    std::function<void(const QString &)> show = [](const QString &) {};
    /// The terminal is then asked to give up, and still has the last word.
    std::function<bool()> isCancelled = [] { return false; };
    /// The line is then dropped, as if the till had been killed.
    std::function<bool()> isStopped = [] { return false; };
    /// For an answer that should come at once, and for one that waits for the customer. Both are ZVT's own.
    std::chrono::milliseconds promptly{5'000};
    std::chrono::milliseconds patiently{180'000};
};

/// One protocol. Every call blocks, and throws a Refusal if the exchange breaks.
class CardTerminal
{
public:
    /// Puts on the disk what recover() will need. It is first called before anything is sent that could move money.
    using Remember = std::function<void(const QJsonObject &note)>;

    virtual ~CardTerminal() = default;

    /// Moves no money. Gives the terminal's id.
    virtual QString test() = 0;
    virtual TerminalResult perform(const TerminalOrder &order, const Remember &remember) = 0;
    /// What became of an order that broke off. It never asks for money again.
    virtual TerminalResult recover(const TerminalOrder &order, const QJsonObject &note) = 0;
    /// Gives what it has charged, less what it has paid back, since it last did this.
    virtual Money endDay() = 0;
};

struct TerminalContext
{
    TerminalSettings settings;
    Currency currency;
    /// "MAIN01"
    QString till;
    Environment environment;
    TerminalControls controls;
};

/// It may be called on any thread.
using TerminalMaker = std::function<std::unique_ptr<CardTerminal>(const TerminalContext &)>;

[[noreturn]] void refuseForNoTerminal();

/// The till's own terminal, or one with `other` settings. Refuses if there is none.
std::unique_ptr<CardTerminal> openTerminal(Replica &replica, const TerminalMaker &make,
                                           const TerminalControls &controls,
                                           const std::optional<TerminalSettings> &other = {});

} // namespace evertill
