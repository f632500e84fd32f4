#include "models/views/selling/ReceiptLookUp.h"

#include "models/shop/selling/SalesBook.h"
#include "models/shop/selling/returns/Borrowing.h"
#include "models/views/common/Problem.h"
#include "sync/client/SyncStatus.h"

namespace evertill {

ReceiptLookUp::ReceiptLookUp(Replica &replica, const ShopProfile &shop, const Staff &staff, Approval &approval,
                             SalesListModel &list)
    : m_replica(replica), m_shop(shop), m_staff(staff), m_approval(approval), m_list(list), m_task(replica)
{
    connect(&m_task, &LatestTask::changed, this, &ReceiptLookUp::changed);
    connect(&list, &SalesListModel::searchChanged, this, &ReceiptLookUp::changed);
    connect(&list, &SalesListModel::narrowed, this, [this] {
        m_task.drop();
        conclude({});
    });
}

bool ReceiptLookUp::canFind() const
{
    return m_list.rowCount() == 0 && !m_list.isSearching() && isReceiptNumber(m_list.search().trimmed().toUpper())
           && m_staff.role >= Role::Cashier
           && m_replica.read([](Transaction &transaction) { return transaction.meta.hasServer(); }).value_or(false);
}

void ReceiptLookUp::find()
{
    if (!canFind())
        return;
    const QString receipt = m_list.search().trimmed().toUpper();
    ask(
        isOfOtherStore(receipt, m_shop) ? tr("Look up %1, of another store").arg(receipt) : QString(),
        [staff = m_staff, receipt](const BackgroundTask::Tools &tools, const Approver &approver) {
            return borrowSales(tools.replica, tools.transport, staff, approver, receipt);
        },
        [receipt](const QList<ListedSale> &found) {
            return found.isEmpty()
                       ? QObject::tr("The server has no receipt %1. Its till may not have synced yet.").arg(receipt)
                       : QString();
        });
}

void ReceiptLookUp::findPurchases(const QString &customerId)
{
    ask(
        tr("See a customer's purchases in all stores"),
        [staff = m_staff, customerId](const BackgroundTask::Tools &tools, const Approver &approver) {
            return purchasesEverywhere(tools.replica, tools.transport, staff, approver, customerId);
        },
        [this](const QList<ListedSale> &found) {
            Money spent;
            for (const ListedSale &sale : found)
                spent += sale.total;
            return tr("The server lists %L1 receipts from all stores, %2 in all.")
                .arg(found.size())
                .arg(m_shop.format().amount(spent));
        });
}

void ReceiptLookUp::ask(const QString &request, const Fetch &fetch, const Wording &inWords)
{
    const auto start = [=, this](const Approver &approver) {
        if (!request.isEmpty())
            must(m_replica.read([&](Transaction &transaction) { clearOtherStores(transaction, m_staff, approver); }));
        m_task.start(
            [=, this](const BackgroundTask::Tools &tools) {
                return [=, this, found = fetch(tools, approver)] {
                    m_list.showFound(found);
                    conclude(inWords(found));
                };
            },
            [this](const Error &error) { conclude(error.message); });
    };
    conclude(problemOf([&] {
        // Nobody should fetch a manager only to be told that.
        const bool isFutile = must(m_replica.read([&](Transaction &transaction) {
            return !request.isEmpty() && offlineDuration(transaction)
                   && !attempt([&] { clearOtherStores(transaction, m_staff, {}); });
        }));
        if (isFutile)
            refuse(
                ErrorCode::Unavailable,
                tr("Only the server has other stores' receipts, and this till is offline. Try again once it is online."));
        m_approval.run(request, start, std::bind_front(&ReceiptLookUp::conclude, this));
    }));
}

void ReceiptLookUp::conclude(const QString &answer)
{
    m_answer = answer;
    emit changed();
}

} // namespace evertill
