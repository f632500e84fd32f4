#include "models/exchange/books/Datev.h"

#include "models/exchange/SheetWriter.h"
#include "sync/protocol/OneLine.h"

#include <QRegularExpression>

namespace evertill {

namespace {

// The places of the columns that are filled.
enum DatevColumn {
    Amount,
    Side,
    AccountNumber = 6,
    Contra,
    TaxKey,
    DocumentDay,
    DocumentNumber,
    PostingText = 13,
    IsLocked = 113
};

QStringList datevHeadings()
{
    const auto pairs = [](const QString &name, int count) {
        QStringList headings;
        for (int number = 1; number <= count; ++number)
            headings << QString("%1 - Art %2").arg(name).arg(number) << QString("%1 - Inhalt %2").arg(name).arg(number);
        return headings;
    };
    const auto split = [](const QString &text) { return text.split(u';'); };
    return split(
               "Umsatz (ohne Soll/Haben-Kz);Soll/Haben-Kennzeichen;WKZ Umsatz;Kurs;Basis-Umsatz;WKZ Basis-Umsatz;Konto;"
               "Gegenkonto (ohne BU-Schlüssel);BU-Schlüssel;Belegdatum;Belegfeld 1;Belegfeld 2;Skonto;Buchungstext;Postensperre;"
               "Diverse Adressnummer;Geschäftspartnerbank;Sachverhalt;Zinssperre;Beleglink")
           + pairs("Beleginfo", 8)
           + split(
               "KOST1 - Kostenstelle;KOST2 - Kostenstelle;Kost-Menge;EU-Land u. UStID;EU-Steuersatz;Abw. Versteuerungsart;Sachverhalt L+L;"
               "Funktionsergänzung L+L;BU 49 Hauptfunktionstyp;BU 49 Hauptfunktionsnummer;BU 49 Funktionsergänzung")
           + pairs("Zusatzinformation", 20)
           + split(
               "Stück;Gewicht;Zahlweise;Forderungsart;Veranlagungsjahr;Zugeordnete Fälligkeit;Skontotyp;Auftragsnummer;Buchungstyp;"
               "USt-Schlüssel (Anzahlungen);EU-Land (Anzahlungen);Sachverhalt L+L (Anzahlungen);EU-Steuersatz (Anzahlungen);"
               "Erlöskonto (Anzahlungen);Herkunft-Kz;Leerfeld;KOST-Datum;SEPA-Mandatsreferenz;Skontosperre;Gesellschaftername;"
               "Beteiligtennummer;Identifikationsnummer;Zeichnernummer;Postensperre bis;Bezeichnung SoBil-Sachverhalt;"
               "Kennzeichen SoBil-Buchung;Festschreibung;Leistungsdatum;Datum Zuord. Steuerperiode;Fälligkeit;Generalumkehr (GU);Steuersatz;Land");
}

QString datevText(const QString &text, qsizetype longest)
{
    QString line = oneLine(text).simplified();
    if (looksLikeFormula(line))
        line.prepend(u'\'');
    return u'"' + line.left(longest).replace(u'"', "\"\"") + u'"';
}

/// What that code page has beyond Latin-1 is only the euro's sign, as far as a journal goes. Anything else becomes "?".
QByteArray inWindows1252(QString text)
{
    return text.replace(u'\u202f', u' ').replace(u'€', u'\x80').toLatin1();
}

/// Gives the length of the general ledger's numbers.
qsizetype checkDatevSettings(const Journal &journal)
{
    static const QRegularExpression digits(R"(\A[0-9]{1,9}\z)");
    const BookSettings &settings = journal.settings;
    if (settings.value(BookSettings::adviser).isEmpty() || settings.value(BookSettings::client).isEmpty())
        refuse(
            ErrorCode::Invalid,
            QObject::tr(
                "DATEV needs your adviser's number and your number as their client. Give them under Books, Account numbers."));
    if (journal.shop.rules.currency.digits > 2)
        refuse(ErrorCode::Invalid,
               QObject::tr("DATEV takes no amounts with three decimals. Export the journal as CSV."));
    QList<Account> accounts{{"clearing"}};
    for (const QStringList &row : journal.trialBalance.rows)
        accounts << Account::fromKey(row.first());
    QStringList missing;
    for (const Account &account : std::as_const(accounts)) {
        if (!settings.numberOf(account).contains(digits))
            missing << account.inWords(journal.shop.format());
    }
    if (!missing.isEmpty())
        refuse(ErrorCode::Invalid,
               QObject::tr(
                   "DATEV needs a number, in digits, for these accounts: %1. Give them under Books, Account numbers.")
                   .arg(missing.join("; ")));
    return std::clamp<qsizetype>(settings.numberOf({"clearing"}).size(), 4, 8);
}

QString datevHeader(const Journal &journal, Instant now)
{
    const qsizetype numberLength = checkDatevSettings(journal);
    const Figures &label = journal.trialBalance;
    const QDate last = label.from.isValid() || journal.entries.isEmpty() ? label.to : journal.entries.last().day;
    const QDate first = label.from.isValid() ? label.from : journal.entries.value(0, {last}).day;
    QDate yearStart(first.year(), std::clamp(journal.settings.value(BookSettings::firstMonth).toInt(), 1, 12), 1);
    if (yearStart > first)
        yearStart = yearStart.addYears(-1);
    if (last >= yearStart.addYears(1))
        refuse(ErrorCode::Invalid,
               QObject::tr("A DATEV file covers one financial year at most. Export each year by itself."));
    const auto day = [](QDate date) { return date.toString("yyyyMMdd"); };
    QStringList fields{R"("EXTF";700;21;"Buchungsstapel";9)",
                       journal.shop.localTime(now).toString("yyyyMMddHHmmsszzz"),
                       {},
                       R"("RE";"Evertill";"")",
                       journal.settings.value(BookSettings::adviser),
                       journal.settings.value(BookSettings::client),
                       day(yearStart),
                       QString::number(numberLength),
                       day(first),
                       day(last),
                       datevText(label.store, 30),
                       R"("";1;0;0)",
                       datevText(journal.shop.rules.currency.code, 3),
                       R"(;"";;;"";;;"";"")"};
    return fields.join(u';');
}

} // namespace

QByteArray datevBatch(const Journal &journal, Instant now)
{
    static const QRegularExpression gaps("[ ,]+");
    const BookSettings &settings = journal.settings;
    const QStringList headings = datevHeadings();
    const QStringList automatic = settings.value(BookSettings::automatic).split(gaps);
    QStringList lines{datevHeader(journal, now), headings.join(u';')};
    for (const JournalEntry &entry : journal.entries) {
        for (const auto &[account, amount] : entry.postings) {
            QStringList cells(headings.size());
            const qint64 cents = qAbs(amount.minor) * powerOfTen(2 - journal.shop.rules.currency.digits);
            cells[Amount] = formatDecimal(cents, 2, 2).replace(u'.', u',');
            cells[Side] = amount > Money() ? R"("S")" : R"("H")";
            cells[AccountNumber] = settings.numberOf(account);
            cells[Contra] = settings.numberOf({"clearing"});
            // The tax is a posting of its own, to the cent. This key stops DATEV from taking it out of the net again.
            cells[TaxKey] = automatic.contains(cells[AccountNumber]) ? R"("40")" : R"("")";
            cells[DocumentDay] = entry.day.toString("ddMM");
            cells[DocumentNumber] = datevText(entry.reference(), 36);
            cells[PostingText] = datevText(account.inWords(journal.shop.format()) + u' ' + entry.store, 60);
            cells[IsLocked] = "0";
            lines << cells.join(u';');
        }
    }
    return inWindows1252(lines.join("\r\n") + "\r\n");
}

} // namespace evertill
