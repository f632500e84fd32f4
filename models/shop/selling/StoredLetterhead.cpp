#include "models/shop/selling/StoredLetterhead.h"

#include "sync/protocol/Entry.h"

namespace evertill {

StoredLetterhead StoredLetterhead::fromRow(const Row &row)
{
    const auto text = [details = row.value(u"details").toObject()](QStringView name) {
        return details.value(name).toString();
    };
    return {{text(u"shop"), text(u"address"), text(u"phone"), text(u"tax_number"), text(u"footer"), text(u"locale"),
             text(u"timezone"), text(u"postcode"), text(u"city"), text(u"country"), text(u"decimals") == u"hidden",
             text(u"logo")},
            text(u"cashier"),
            text(u"approver")};
}

Row StoredLetterhead::toRow() const
{
    QJsonObject details{{"shop", letterhead.shop},
                        {"address", letterhead.address},
                        {"phone", letterhead.phone},
                        {"tax_number", letterhead.taxNumber},
                        {"footer", letterhead.footer},
                        {"locale", letterhead.locale},
                        {"timezone", letterhead.timezone},
                        {"cashier", cashier},
                        {"approver", approver}};
    setField(details, "postcode", textOrNull(letterhead.postcode));
    setField(details, "city", textOrNull(letterhead.city));
    setField(details, "country", textOrNull(letterhead.country));
    setField(details, "decimals", letterhead.hidesDecimals ? "hidden" : QJsonValue());
    setField(details, "logo", textOrNull(letterhead.logo));
    return {{"digest", fileHash(toJsonText(details))}, {"details", details}};
}

} // namespace evertill
