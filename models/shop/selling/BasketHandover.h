#pragma once

#include "models/shop/selling/OpenBasket.h"
#include "sync/peers/PeerService.h"

namespace evertill {

// A parked basket is on one till only, or two could both sell it. Another till asks for it with a ticket. The holder
// takes it out of its own list, and offers it under that ticket until the other says that it has it. The other takes it
// only while it still has the ticket. If they lose each other in between, it arrives when they next meet.

PeerService basketHandover();

struct NeighboursBasket
{
    ParkedBasket parked;
    /// "MAIN02"
    QString till;
};

/// On the tills that this one is connected to, newest first.
QList<NeighboursBasket> neighboursBaskets(Transaction &transaction, const Currency &currency);

/// Gives the ticket. If the holder still has the basket, it arrives as a parked one with the ticket as its id.
QString askForBasket(Transaction &transaction, const QString &saleId);
/// The basket then stays where it is, unless its holder has handed it over already. The ticket is kept for that case.
void giveUpAsking(Transaction &transaction, const QString &ticket);
bool isBasketAwaited(Transaction &transaction, const QString &ticket);

} // namespace evertill
