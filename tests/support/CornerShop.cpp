#include "tests/support/CornerShop.h"

#include "models/shop/setup/ShopSettings.h"

namespace evertill {

QString addListed(TestTill &till, ShopList list, const QMap<QString, QString> &fields)
{
    return must(saveListed(*till.replica, till.owner, list, {}, fields));
}

void foundCornerShop(TestTill &till)
{
    NewShop shop = TestTill::usualShop();
    shop.pricesIncludeTax = true;
    shop.cashRounding = "0.05";
    till.found(shop, "sku,name,price,tax,unit,barcode,category,stock,deposit,minimum age,discountable\n"
                     "COLA,Cola,1.00,20%,,5449000000996,Drinks,100,0.25,,\n"
                     "BEER,Beer,2.00,20%,,,Drinks,100,,18,\n"
                     "LATTE,Latte,3.00,20%,,,Coffee,,,,\n"
                     "BREAD,Bread,2.02,0%,,,Food,100,,,\n"
                     "HONEY,Honey,10.00,0%,kg,4006381333931,Food,,0.50,,\n"
                     "STAMP,Stamp,0.85,0%,,,,,,,no\n");
    must(changeSettings(
        *till.replica, till.owner,
        {{"tenders", "Benefit, Voucher"}, {"tips", "yes"}, {"cashback_limit", "50"}, {"gift_receipts", "yes"}}));
    addListed(till, ShopList::ModifierSets,
              {{"name", "Milk"}, {"required", "yes"}, {"most", "1"}, {"choices", "Whole, Oat=0.40"}});
    addListed(till, ShopList::ModifierSets, {{"name", "Extras"}, {"choices", "Extra shot=0.60, Decaf"}});
    addListed(till, ShopList::Levies, {{"name", "Sugar levy"}, {"price", "0.06"}, {"tax", "20%"}});
    addListed(till, ShopList::Packs, {{"barcode", caseCode}, {"product", "COLA"}, {"qty", "6"}, {"price", "5.00"}});
    addListed(till, ShopList::Payouts, {{"name", "Empty bottles"}, {"price", "0.25"}});
    addListed(till, ShopList::Payouts, {{"name", "Lottery win"}});
    addListed(till, ShopList::Discounts, {{"name", "Staff"}, {"off", "10%"}});
    addListed(till, ShopList::Reasons, {{"name", "Damaged"}, {"for_voids", "no"}});
    addListed(till, ShopList::Reasons, {{"name", "Rung twice"}, {"for_refunds", "no"}});
    addListed(till, ShopList::TenderLimits, {{"name", "Benefit"}, {"categories", "Food"}});
    must(saveListed(*till.replica, till.owner, ShopList::Categories, till.product("LATTE").categoryId,
                    {{"ticket", "yes"}}));
    till.set("LATTE", {{"modifiers", "Milk, Extras"}});
    till.set("COLA", {{"levies", "Sugar levy"}});
}

} // namespace evertill
