#pragma once

#include "models/retail/Money.h"

#include <QJsonObject>
#include <QMap>

namespace evertill {

/// What a card terminal said of one payment or refund. It holds no more of a card's number than the last four digits.
struct TerminalRecord
{
    /// Empty if no terminal had a part in it.
    QString protocol;
    QString terminalId;
    /// ZVT's trace number, or Adyen's transaction id. Empty if only a person has said that it was paid.
    QString transaction;
    /// As the terminal wrote it.
    QString time;
    /// The number that the terminal's own slip and lists have for it.
    QString reference;
    /// "Visa …1234"
    QString card;
    /// With any tip and cashback, and never negative.
    Money charged;
    QStringList slip;
    /// It is another payment's, which this one is set against or is to be paid back to.
    bool isCopy = false;

    static TerminalRecord fromJson(const QJsonObject &json, const Currency &currency);
    QJsonObject toJson(const Currency &currency) const;

    bool isSet() const { return !protocol.isEmpty(); }
    TerminalRecord copy() const;
    /// No two real payments share it. Empty for a copy, and where the terminal has not spoken.
    QString key() const;

    bool operator==(const TerminalRecord &) const = default;
};

/// What a terminal has paid back, by the id of the payment that it went back to.
using PaidBack = QMap<QString, TerminalRecord>;

/// "Visa …1234", from a card's name and its number, however that is masked.
QString cardInWords(const QString &name, const QString &number);
/// A terminal's lines as they may be stored: few, short, plain, and with each card's number cut to its last four.
QStringList storableSlip(const QStringList &lines);

} // namespace evertill
