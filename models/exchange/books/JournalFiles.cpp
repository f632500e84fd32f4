#include "models/exchange/books/JournalFiles.h"

#include "models/exchange/SheetWriter.h"
#include "models/exchange/books/Datev.h"
#include "sync/protocol/OneLine.h"

#include <QRegularExpression>

namespace evertill {

namespace {

/// The same in every language, so that two computers' files make one set of books.
QString hledgerName(const Account &account, const BookSettings &settings)
{
    static const QRegularExpression marks(R"([:;()\[\]_])");
    const bool isRate = !account.detail.isEmpty() && account.role != u"tender";
    const QString leaf = settings.numberOf(account) + u' ' + account.key() + (isRate ? "%" : "");
    return account.group() + u':' + oneLine(leaf).replace(marks, " ").simplified();
}

QByteArray hledgerText(const Journal &journal)
{
    const Currency &currency = journal.shop.rules.currency;
    const Figures &label = journal.trialBalance;
    QStringList lines{"; " + oneLine(journal.shop.name + ": " + fileNameOf(label))};
    if (!label.coverage.isEmpty())
        lines << "; " + oneLine(label.coverage);
    lines << QString() << "decimal-mark ."
          << "commodity 1000." + QString(currency.digits, u'0') + u' ' + currency.code << QString();
    for (const QStringList &row : label.rows)
        lines << "account " + hledgerName(Account::fromKey(row.first()), journal.settings);
    for (const JournalEntry &entry : journal.entries) {
        const QString store = entry.storeCode.isEmpty() ? "API" : entry.storeCode;
        lines
            << QString()
            << QString("%1 (%2) Takings %3  ; store:%3").arg(entry.day.toString(Qt::ISODate), entry.reference(), store);
        for (const auto &[account, amount] : entry.postings)
            lines << "    " + hledgerName(account, journal.settings).leftJustified(40) + "  "
                         + currency.toString(amount).rightJustified(12) + u' ' + currency.code;
    }
    return lines.join(u'\n').toUtf8() + '\n';
}

} // namespace

void writeJournal(const Journal &journal, JournalFormat format, const QString &path, Instant now)
{
    if (format == JournalFormat::Hledger)
        writeWholeFile(path, hledgerText(journal));
    else if (format == JournalFormat::Datev)
        writeWholeFile(path, datevBatch(journal, now));
    else
        must(writeFigures(path, postingsOf(journal),
                          format == JournalFormat::LocalCsv ? std::optional(journal.shop.rules.locale) : std::nullopt));
}

} // namespace evertill
