#include "models/views/books/JournalController.h"

#include "models/exchange/books/JournalFiles.h"

namespace evertill {

JournalController::JournalController(const Enquiry::Parts &parts, Exporter &exporter)
    : m_replica(parts.replica), m_shop(parts.shop), m_staff(parts.session.staff()), m_exporter(exporter),
      m_balances(parts.shop, {.hidden = {"key"}}), m_accounts(parts.shop, numbering()),
      m_enquiry(parts, Enquiry::Period::LastMonth)
{
    connect(&m_enquiry, &Enquiry::asked, this, &JournalController::run);
    connect(&m_enquiry, &Enquiry::failed, this, [this] { show({}); });
}

TableModel::Ways JournalController::numbering()
{
    return {.editable = m_staff.isManager() ? QStringList{"number"} : QStringList(),
            .edit = [this](const QString &key, const QString &, const QString &number) {
                must(saveBookSettings(m_replica, m_staff, {{key, number}}));
                loadAccounts();
            }};
}

void JournalController::run()
{
    m_enquiry.run([this](const BackgroundTask::Tools &tools, const Staff &staff, const ReportScope &scope) {
        return [this, journal = must(makeJournal(tools.replica, tools.transport, staff, scope))] { show(journal); };
    });
}

void JournalController::show(const Journal &journal)
{
    m_journal = journal;
    m_balances.show(journal.trialBalance);
}

void JournalController::loadAccounts()
{
    Figures figures{.title = tr("Accounts"),
                    .columns = {{"name", tr("Account", "in the books")}, {"number", tr("Number")}}};
    QStringList keys;
    const Result<> read = m_replica.read([&](Transaction &transaction) {
        const BookSettings settings = BookSettings::read(transaction);
        const auto add = [&](const QString &key, const QString &name) {
            keys << key;
            figures.rows << QStringList{name, settings.value(key)};
        };
        QList<Account> listed = settings.likelyAccounts(transaction);
        // A rate that is no longer in use may be in the journal that is showing.
        for (const QStringList &row : std::as_const(m_journal.trialBalance.rows)) {
            if (const Account posted = Account::fromKey(row.first()); !listed.contains(posted))
                listed << posted;
        }
        std::sort(listed.begin(), listed.end());
        for (const Account &account : std::as_const(listed))
            add(account.key(), account.inWords(m_shop.format()));
        add(BookSettings::adviser, tr("DATEV: adviser's number"));
        add(BookSettings::client, tr("DATEV: client's number"));
        add(BookSettings::firstMonth, tr("DATEV: the financial year's first month, 1 to 12"));
        add(BookSettings::automatic, tr("DATEV: accounts that work out their own tax, with commas between"));
    });
    figures.coverage = read ? QString() : read.error().message;
    m_accounts.show(figures, keys);
}

void JournalController::save(const QString &path, int format)
{
    const JournalFormat chosen = format == Datev              ? JournalFormat::Datev
                                 : format == Hledger          ? JournalFormat::Hledger
                                 : m_exporter.followsLocale() ? JournalFormat::LocalCsv
                                                              : JournalFormat::Csv;
    m_exporter.saveWith(path, [journal = m_journal, chosen, now = m_replica.environment().clock.now()](
                                  const QString &file) { writeJournal(journal, chosen, file, now); });
}

} // namespace evertill
