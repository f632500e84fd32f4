#include "models/shop/catalogue/CounterEdits.h"

#include "models/shop/staff/Audit.h"
#include "models/shop/staff/Clearance.h"

namespace evertill {

bool pinIsEnoughForProducts(Transaction &transaction)
{
    return !permissionsInForce(transaction).firstUnmet({{Deed::ProductByPin}}, Role::Manager);
}

void editAtCounter(Transaction &transaction, const Staff &staff, const Approver &approver,
                   const std::function<QString(CatalogueEditor &)> &work)
{
    if ((staff.gavePassword && staff.mayApprove(transaction)) || !pinIsEnoughForProducts(transaction)) {
        CatalogueEditor::edit(transaction, staff, work);
        return;
    }
    Staff manager = clearDemands(transaction, staff, approver, {{Deed::ProductByPin}},
                                 ShopProfile::read(transaction).permissionSetId)
                        .approver.value_or(staff);
    // Or the server would reject the edit, and the till would undo it later.
    if (transaction.meta.hasServer()
        && !transaction.sql.value("SELECT 1 FROM credential_cache WHERE staff_id = ?", {manager.id}).isValid())
        refuse(ErrorCode::PasswordNeeded,
               QObject::tr("%1 must sign in on this till with a password once, before a PIN is enough for this.")
                   .arg(manager.name));
    manager.gavePassword = true;
    QString done;
    CatalogueEditor::edit(transaction, manager, [&](CatalogueEditor &editor) { done = work(editor); });
    audit::record(transaction, staff, {audit::productByPin, {}, done}, approver);
}

Result<> setPriceAtCounter(Replica &replica, const Staff &staff, const Approver &approver, const QString &productId,
                           UnitPrice price)
{
    return replica.write([&](Transaction &transaction) {
        editAtCounter(transaction, staff, approver, [&](CatalogueEditor &editor) {
            const Product product = editor.catalogue().onSale(productId);
            // Where this store has a price of its own, the product's would change nothing here.
            const PriceTerms here{ShopProfile::read(transaction).storeId};
            editor.prices().set(product, editor.prices().held(product, here) ? here : PriceTerms(), price);
            const MoneyFormat format = ShopProfile::read(transaction).format();
            return QString("%1: %2 → %3")
                .arg(product.name.left(150), priceInWords(product, format), format.price(price));
        });
    });
}

} // namespace evertill
