#include "models/retail/offers/DealArrangement.h"

#include "models/retail/offers/ExactDeals.h"
#include "models/retail/offers/GreedyDeals.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace evertill {

namespace {

/// For each deal, the fewest units that it lacks for one use, if there are `counts` of the lots.
std::vector<qint64> unitsLacking(const std::vector<Lot> &lots, const std::vector<qint64> &counts,
                                 const std::vector<DealTerms> &deals)
{
    std::vector<std::array<qint64, Promotion::mostGroups>> inGroups(deals.size());
    std::vector<qint64> inAll(deals.size());
    for (size_t lot = 0; lot < lots.size(); ++lot) {
        int last = -1;
        for (const auto &[deal, group] : lots[lot].places) {
            inGroups[deal].at(group) += counts[lot];
            inAll[deal] += std::exchange(last, deal) == deal ? 0 : counts[lot];
        }
    }
    std::vector<qint64> lacking(deals.size());
    for (size_t deal = 0; deal < deals.size(); ++deal) {
        for (size_t group = 0; group < deals[deal].counts.size(); ++group)
            lacking[deal] += std::max<qint64>(0, deals[deal].counts[group] - inGroups[deal].at(group));
        lacking[deal] = std::max(lacking[deal], deals[deal].size - inAll[deal]);
    }
    return lacking;
}

/// Deals that share no lot, even by way of others, are in different contests. The smallest comes first.
std::vector<Contest> contestsAmong(const std::vector<Lot> &lots, size_t dealCount)
{
    std::vector<int> leaders(dealCount);
    std::iota(leaders.begin(), leaders.end(), 0);
    const auto leaderOf = [&](int deal) {
        while (leaders[deal] != deal)
            deal = leaders[deal] = leaders[leaders[deal]];
        return deal;
    };
    std::vector<bool> competes(dealCount);
    for (const Lot &lot : lots) {
        for (const auto &[deal, group] : lot.places) {
            competes[deal] = true;
            const int leader = leaderOf(lot.places.front().first);
            leaders[leaderOf(deal)] = leader;
        }
    }
    std::vector<Contest> contests(dealCount);
    for (size_t lot = 0; lot < lots.size(); ++lot) {
        if (!lots[lot].places.empty())
            contests[leaderOf(lots[lot].places.front().first)].lots.push_back(int(lot));
    }
    for (int deal = 0; deal < int(dealCount); ++deal) {
        if (competes[deal])
            contests[leaderOf(deal)].deals.push_back(deal);
    }
    std::erase_if(contests, [](const Contest &contest) { return contest.lots.empty(); });
    std::ranges::stable_sort(contests, {}, [](const Contest &each) { return each.lots.size() * each.deals.size(); });
    return contests;
}

} // namespace

DealArrangement arrangeDeals(const std::vector<Lot> &offered, const std::vector<DealTerms> &deals)
{
    constexpr qint64 stepsForOne = 12'000;
    constexpr qint64 stepsForEachLot = 50;

    std::vector<qint64> left;
    left.reserve(offered.size());
    for (const Lot &lot : offered)
        left.push_back(lot.count);
    const std::vector<qint64> lacking = unitsLacking(offered, left, deals);
    std::vector<Lot> lots = offered;
    for (Lot &lot : lots) {
        for (const auto &[deal, group] : lot.places) {
            if (const Gain gain = deals[deal].gainOf(lot.price); deals[deal].takesSingleUnits() && gain > lot.gainAlone)
                std::tie(lot.gainAlone, lot.dealAlone) = std::tuple(gain, deal);
        }
        std::erase_if(lot.places, [&](const std::pair<int, int> &place) {
            return deals[place.first].takesSingleUnits() || lacking[place.first] > 0;
        });
    }

    DealArrangement found{std::vector<DealUse>(deals.size())};
    qint64 stepsLeft = stepsForOne + stepsForEachLot * qint64(lots.size());
    for (const Contest &contest : contestsAmong(lots, deals.size())) {
        qint64 steps = std::min(stepsForOne, stepsLeft);
        stepsLeft -= steps;
        if (!arrangeExactly(contest, lots, deals, steps, found.uses)) {
            arrangeGreedily(contest, lots, deals, found.uses);
            found.isExact = false;
        }
        stepsLeft += std::max<qint64>(0, steps);
    }

    for (const DealUse &use : found.uses) {
        for (const auto &[lot, count] : use.units)
            left[lot] -= count;
    }
    const std::vector<qint64> stillLacking = unitsLacking(offered, left, deals);
    for (size_t deal = 0; deal < deals.size(); ++deal) {
        const DealTerms &terms = deals[deal];
        if (stillLacking[deal] == 1 && terms.size > 1 && (terms.limit == 0 || found.uses[deal].uses < terms.limit))
            found.oneAway.push_back(int(deal));
    }
    for (size_t index = 0; index < lots.size(); ++index) {
        if (const Lot &lot = lots[index]; lot.dealAlone >= 0 && left[index] > 0) {
            DealUse &use = found.uses[lot.dealAlone];
            use.uses += left[index];
            use.gain += lot.gainAlone * left[index];
            use.units[int(index)] = left[index];
        }
    }
    return found;
}

} // namespace evertill
