#pragma once

#include "models/retail/Money.h"

#include <QJsonObject>
#include <QMap>

#include <optional>

// The bytes of ZVT 13.08 over TCP. Nothing here trusts what it reads.

namespace evertill::zvt {

enum Control : quint16 {
    SetTime = 0x0401,
    Status = 0x040f,
    Progress = 0x04ff,
    Register = 0x0600,
    Authorise = 0x0601,
    Completion = 0x060f,
    Aborted = 0x061e,
    RepeatLast = 0x0620,
    Reverse = 0x0630,
    Refund = 0x0631,
    EndOfDay = 0x0650,
    Abort = 0x06b0,
    PrintLine = 0x06d1,
    PrintBlock = 0x06d3,
    Accepted = 0x8000,
    /// Its second byte is the reason, and 0 is none.
    Refused = 0x8400,
};

enum Bitmap : quint8 {
    ServiceByte = 0x03,
    Amount = 0x04,
    Container = 0x06,
    Trace = 0x0b,
    Time = 0x0c,
    Date = 0x0d,
    PaymentType = 0x19,
    CardNumber = 0x22,
    ResultCode = 0x27,
    TerminalId = 0x29,
    OriginalTrace = 0x37,
    CurrencyCode = 0x49,
    DayTotals = 0x60,
    ReceiptNumber = 0x87,
    CardName = 0x8b,
};

enum Tag : quint16 {
    TextLine = 0x07,
    LineAttribute = 0x09,
    Command = 0x0a,
    LineWidth = 0x12,
    Texts = 0x25,
    PermittedCommands = 0x26,
    ReceiptType = 0x1f07,
    LastReceipt = 0x1f1f,
    Cashback = 0x1f25,
    LongTrace = 0x1f2b,
    Tip = 0x1f36,
    TakesPart = 0x1f70,
};

enum Code : quint8 {
    /// Only of a registration.
    RefusedCurrency = 0x1e,
    CancelledOnTerminal = 0x6c,
    WrongCurrency = 0x6f,
    NotPossible = 0x83,
    PleaseWait = 0x9c,
    NotReady = 0xa0,
    AlreadyReversed = 0xb4,
    CannotReverse = 0xb5,
    WrongAmount = 0xb7,
};

struct Frame
{
    quint16 control = 0;
    QByteArray data;

    /// Takes it out of `buffer`, once all of it is there.
    static std::optional<Frame> takeFrom(QByteArray &buffer);
    QByteArray encoded() const;

    /// Set for the answer to a command: 0, or why that is refused.
    std::optional<int> answer() const;
};

QByteArray bcd(qint64 number, int bytes);
/// ISO 4217's number.
QByteArray numberOf(const Currency &currency);
QByteArray bitmap(Bitmap which, const QByteArray &value);
QByteArray tagged(quint16 tag, const QByteArray &value);

/// The bitmaps of a frame, and the plain tags of its container at any depth.
struct Fields
{
    QMap<quint8, QByteArray> bitmaps;
    QList<std::pair<quint32, QByteArray>> tags;
    /// An unknown bitmap has no known length, so reading stops there.
    bool isWhole = true;

    static Fields parse(QByteArrayView data);

    QString digits(Bitmap which) const { return QString::fromLatin1(bitmaps.value(which).toHex()); }
    std::optional<QByteArray> tag(quint32 which) const;
};

/// A terminal's result, `04 0F`, without the card's number.
struct Outcome
{
    int code = 0;
    std::optional<Money> amount;
    Money tip;
    QString currency;
    QString terminalId;
    QString trace;
    /// Only a reversal has it.
    QString originalTrace;
    QString receipt;
    QString time;
    QString card;
    bool isEndOfDay = false;
    /// Without one, only the way that the command ends tells a success from a failure.
    bool hasCode = true;

    /// Nothing if it is too damaged to rely on.
    static std::optional<Outcome> parse(QByteArrayView data);
    static Outcome fromJson(const QJsonObject &json);
    QJsonObject toJson() const;

    /// Whether both tell of one transaction. It takes something that numbers them.
    bool isSameAs(const Outcome &other) const;
};

/// Terminals differ in code page whatever they are told, so this goes by the bytes: UTF-8, ISO 8859-15 or CP 437.
QString decodeText(const QByteArray &bytes);

/// Gathers what a terminal prints.
class Slips
{
public:
    void add(const Frame &frame);
    QStringList customers() const;
    /// Empty unless one has a line for the customer's signature.
    QStringList toSign() const;

private:
    struct Slip
    {
        QByteArray text;
        int type = 0;
        bool isEnded = false;
    };

    void addLine(QByteArrayView text, int type);
    void endIfLast(quint8 attribute);

    QList<Slip> m_slips;
};

} // namespace evertill::zvt
