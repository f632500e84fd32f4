#pragma once

#include "models/exchange/reading/ShopRegion.h"
#include "models/exchange/reading/WrittenNumber.h"
#include "sync/protocol/Result.h"

#include <QMap>

#include <array>

namespace evertill {

enum class NumberKind { Price, Cost, Stock };

/// What is known of the way in which a file writes numbers, before any is read.
struct NumberOrigin
{
    enum class Writer { Anyone, KnownProgram, Evertill };

    ShopRegion region;
    Writer writer = Writer::Anyone;
    char separator = ',';
    /// A workbook's number cells are given with a point, however its text cells are typed.
    bool hasNumberCells = false;
};

/// Reads the numbers of one file as people write them: "£1,234.50", "1.234,50 €", "(3)". Whether "1,234" has decimals
/// is decided by the file's other numbers, or else by the shop's currency and region, which a note then says.
class SheetNumbers
{
public:
    SheetNumbers() = default;
    explicit SheetNumbers(const NumberOrigin &origin);

    /// Give it every number of the file before reading any.
    void learnFrom(const QString &cell, NumberKind kind);
    /// The cell in the form "-1234.5", a quantity rounded to the decimals that stock has. Text that is no number comes
    /// back as it is, for the caller to refuse.
    Result<QString> plain(const QString &cell, NumberKind kind) const;
    /// What was decided with less than certainty.
    QStringList notes() const;

private:
    enum class Role { Unknown, Decimals, Thousands };
    struct Verdict
    {
        Role role = Role::Unknown;
        bool isCertain = false;
    };
    /// What the cells of one kind have shown.
    struct Evidence
    {
        /// The marks that could only be decimal ones.
        QString decimalMarks;
        bool hasWholeNumbers = false;
        bool hasUngroupedThousands = false;
        /// For each mark, the first cell in which it could be either.
        QMap<QChar, QString> ambiguous;
    };

    const Evidence &evidenceOf(NumberKind kind) const { return m_evidence.at(size_t(kind)); }
    /// What `mark` does in a number such as "1.234".
    Verdict judge(QChar mark, NumberKind kind) const;
    Verdict judgeByRegion(QChar mark, NumberKind kind) const;

    NumberOrigin m_origin;
    CurrencyWords m_currencies;
    bool m_hasWholePrices = false;
    /// Null where the shop's locale and country disagree. The mark of thousands is null too where it is a space.
    QChar m_usualDecimalMark = u'.';
    QChar m_usualGroupMark;
    std::array<Evidence, 3> m_evidence;
    /// The first cell of each sort that deserves a note.
    QString m_inForeignCurrency;
    QString m_lackingDigits;
    QString m_fractionalPrice;
    QString m_priceWithHiddenDecimals;
};

} // namespace evertill
