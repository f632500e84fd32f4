#include "models/retail/offers/GreedyDeals.h"

#include <algorithm>
#include <deque>
#include <limits>
#include <queue>

namespace evertill {

namespace {

/// The units that no deal has taken yet.
class GreedyShelf
{
public:
    struct Pick
    {
        /// By lot, and so the dearest first.
        std::map<int, qint64> units;
        Gain gain = 0;
        /// For each unit, beyond what they would gain alone. Zero if there are too few.
        Gain worth = 0;
        /// How often there are the same units.
        qint64 times = std::numeric_limits<qint64>::max();
    };

    GreedyShelf(const Contest &contest, const std::vector<Lot> &lots, const std::vector<DealTerms> &deals)
        : m_lots(lots), m_deals(deals)
    {
        for (const int deal : contest.deals)
            m_groups[deal].resize(deals[deal].counts.size());
        for (const int lot : contest.lots) {
            m_left[lot] = lots[lot].count;
            for (const auto &[deal, group] : lots[lot].places)
                m_groups[deal][group].push_back(lot);
        }
    }

    void take(int lot, qint64 count) { m_left[lot] -= count; }

    Pick bestUse(int deal)
    {
        const DealTerms &terms = m_deals[deal];
        Pick pick;
        for (size_t group = 0; group < terms.counts.size(); ++group) {
            std::deque<int> &lots = m_groups[deal][group];
            while (!lots.empty() && m_left[lots.front()] == 0)
                lots.pop_front();
            qint64 lacks = terms.counts[group];
            for (auto lot = lots.begin(); lot != lots.end() && lacks > 0; ++lot) {
                const auto picked = pick.units.find(*lot);
                const qint64 count = std::min(lacks, m_left[*lot] - (picked == pick.units.end() ? 0 : picked->second));
                if (count > 0)
                    pick.units[*lot] += count;
                lacks -= count;
            }
            if (lacks > 0)
                return {};
        }
        qint64 spared = terms.size - terms.counted;
        qint64 sum = 0;
        Gain alone = 0;
        for (const auto &[lot, count] : pick.units) {
            sum += m_lots[lot].price * std::max<qint64>(0, count - spared);
            spared = std::max<qint64>(0, spared - count);
            alone += m_lots[lot].gainAlone * count;
            pick.times = std::min(pick.times, m_left[lot] / count);
        }
        pick.gain = terms.gainOf(sum);
        pick.worth = (pick.gain - alone) / terms.size;
        return pick;
    }

private:
    const std::vector<Lot> &m_lots;
    const std::vector<DealTerms> &m_deals;
    std::map<int, qint64> m_left;
    /// For each deal and each of its groups, the lots that can go there.
    std::map<int, std::vector<std::deque<int>>> m_groups;
};

} // namespace

void arrangeGreedily(const Contest &contest, const std::vector<Lot> &lots, const std::vector<DealTerms> &deals,
                     std::vector<DealUse> &uses)
{
    GreedyShelf shelf(contest, lots, deals);
    // A deal's worth is taken again when its turn comes, since others have had its units meanwhile.
    std::priority_queue<std::pair<Gain, int>> waiting;
    for (const int deal : contest.deals)
        waiting.emplace(shelf.bestUse(deal).worth, -deal);
    while (!waiting.empty()) {
        const int deal = -waiting.top().second;
        waiting.pop();
        const GreedyShelf::Pick pick = shelf.bestUse(deal);
        if (pick.worth <= 0)
            continue;
        DealUse &use = uses[deal];
        const qint64 limit = deals[deal].limit;
        if (waiting.empty() || pick.worth >= waiting.top().first) {
            const qint64 times = limit > 0 ? std::min(pick.times, limit - use.uses) : pick.times;
            use.uses += times;
            use.gain += pick.gain * times;
            for (const auto &[lot, count] : pick.units) {
                use.units[lot] += count * times;
                shelf.take(lot, count * times);
            }
        }
        if (limit == 0 || use.uses < limit)
            waiting.emplace(pick.worth, -deal);
    }
}

} // namespace evertill
