#pragma once

#include "app/console/CommandLine.h"
#include "models/shop/catalogue/Catalogue.h"
#include "models/shop/common/ShopProfile.h"
#include "models/shop/customers/Customers.h"
#include "models/shop/reports/ReportSource.h"
#include "models/shop/staff/People.h"
#include "sync/client/HttpTransport.h"
#include "sync/replica/database/DataFolder.h"

namespace evertill {

/// The till that the options name, held for the length of one command. Its calls throw a Refusal on failure.
class OpenTill
{
public:
    enum class Opening {
        Existing,
        /// Makes the key and the database if the folder has none.
        CreateIfMissing,
        WithRecoveryCode,
        /// From the file that is the command's argument.
        FromBackup,
    };

    explicit OpenTill(const Invocation &call, Opening opening = Opening::Existing);

    Replica &replica() { return *m_replica; }
    Transport &transport() { return m_transport; }
    ShopProfile shop() { return must(m_replica->read(ShopProfile::read)); }
    /// As --user.
    Staff signInUser(SignInFor purpose = SignInFor::Till);
    /// As signInUser(), and refuses anyone who may not use the back office.
    Staff signInManager(const QString &deed, SignInFor purpose = SignInFor::Till);
    /// The same, and lets a bookkeeper in too.
    Staff signInReader(const QString &deed);
    /// As --approver, if that is given.
    Approver approver();
    /// By email, name or id.
    Person person(const QString &who);
    Product product(const QString &sku);
    Customer customer(const QString &id);
    QString storeId(const QString &code);
    /// That of --store, or else the till's own.
    QString storeAsked();
    /// Of the sale with that number or id. With `asksServer`, one that the till lacks is borrowed.
    QString saleId(const QString &receipt, const Staff &staff, const Approver &approver, bool asksServer);
    /// From the options --from, --to, --server and --store. It signs --user in.
    std::pair<Staff, ReportScope> reader();

private:
    KeyKeeper chosenKeeper() const;
    std::unique_ptr<Replica> openExisting() const;

    const Invocation &m_call;
    std::unique_ptr<DataFolder> m_folder;
    std::unique_ptr<Replica> m_replica;
    HttpTransport m_transport;
};

QString askPassword(const QString &email);

} // namespace evertill
