#include "models/views/chain/StoresController.h"

#include "models/shop/chain/StoreBooks.h"
#include "models/shop/common/Stores.h"
#include "models/views/common/TableWatch.h"

namespace evertill {

StoresController::StoresController(const Enquiry::Parts &parts)
    : m_session(parts.session), m_table(parts.shop, {.alarming = "over"}), m_fetching(parts.replica),
      m_enquiry(parts, Enquiry::Period::Week, Enquiry::Manner::ServerOnly)
{
    connect(this, &StoresController::asked, this, &StoresController::run);
    connect(&m_enquiry, &Enquiry::asked, this, &StoresController::run);
    connect(&m_enquiry, &Enquiry::failed, this, [this] { show({}, m_shownPaper); });
    connect(&m_table, &TableModel::chosen, this, &StoresController::describeChosen);
    watchTables(parts.replica, this, {"stores"}, [this, parts] {
        m_isOfUse = parts.shop.isOffice() || parts.replica.read(listStores).value_or(QList<ListLine>()).size() > 1;
        emit storesChanged();
    });
}

void StoresController::aimAt(int paper, const QString &storeId)
{
    m_enquiry.aimAt(storeId);
    setProperty("paper", paper);
}

void StoresController::run()
{
    m_enquiry.run([this, paper = StorePaper(m_paper)](const BackgroundTask::Tools &tools, const Staff &staff,
                                                      const ReportScope &scope) {
        return [this, paper, table = storeTable(tools.replica, tools.transport, staff, scope, paper)] {
            show(table, paper);
        };
    });
}

void StoresController::show(const StoreTable &table, StorePaper paper)
{
    m_shownPaper = paper;
    m_detailsByKey = table.details;
    m_table.aimAt({});
    m_table.show(table.figures, table.keys);
}

void StoresController::describeChosen()
{
    const QString key = m_table.chosenKey();
    m_fetching.drop();
    m_slip.show({});
    m_details = m_detailsByKey.value(key);
    emit described();
    if (key.isEmpty() || !m_details.isEmpty())
        return;
    m_fetching.start(
        [this, key, paper = m_shownPaper, staff = m_session.staff()](const BackgroundTask::Tools &tools) {
            const StoreBooks books(tools.replica, tools.transport, staff, key.section(u'/', 0, 0));
            const QString id = key.section(u'/', 1);
            return [this, rows = paper == StorePaper::Shifts ? books.shiftReport(id) : books.receipt(id)] {
                m_slip.show(rows);
            };
        },
        [this](const Error &error) {
            m_details = error.message;
            emit described();
            if (error.code == ErrorCode::PasswordNeeded)
                m_session.askPassword([this] { describeChosen(); });
        });
}

} // namespace evertill
