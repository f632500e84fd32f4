#include "models/retail/offers/ExactDeals.h"

#include <algorithm>
#include <numeric>
#include <string>
#include <unordered_map>

namespace evertill {

namespace {

/// The states of one deal, by number. State 0 has nothing begun.
class DealStates
{
public:
    struct Move
    {
        int next = 0;
        Gain gain = 0;
        bool completes = false;
    };

    DealStates(const DealTerms &terms, qint64 lowestPrice)
        : m_terms(terms), m_toCome(terms.counts.size()), m_keepsSum(terms.amount > lowestPrice * terms.counted)
    {
        // In any other deal it makes no difference, or none for the better, which begun use a unit joins.
        m_choosesUse = (terms.counted < terms.size && terms.counts.size() > 1) || (m_keepsSum && terms.counted > 1);
        numberOf({});
    }

    /// Units that are still to be placed; with a negative `count`, no longer.
    void expect(const std::vector<int> &groups, qint64 count)
    {
        for (const int group : groups)
            m_toCome[group] += count;
        m_allToCome += count;
        m_moves.clear();
        m_kept.clear();
    }

    /// The state if this unit goes elsewhere; -1 if what has been begun can then not be completed.
    int kept(int state)
    {
        const auto [found, isNew] = m_kept.try_emplace(state);
        if (isNew)
            found->second = !canComplete(m_states[state]) ? -1 : m_allToCome == 0 ? 0 : state;
        return found->second;
    }

    const std::vector<Move> &moves(int state, const std::vector<int> &groups, qint64 price)
    {
        const auto [found, isNew] = m_moves.try_emplace(state);
        if (!isNew)
            return found->second;
        const State from = m_states[state];
        for (const int group : groups) {
            bool hasJoined = false;
            for (size_t use = 0; use < from.open.size() && (m_choosesUse || !hasJoined); ++use) {
                if (from.open[use].lacks[group] > 0 && (use == 0 || from.open[use] != from.open[use - 1])) {
                    join(from, use, group, price, found->second);
                    hasJoined = true;
                }
            }
            if ((m_choosesUse || !hasJoined) && (m_terms.limit == 0 || from.begun < m_terms.limit)) {
                State begun = from;
                begun.begun += m_terms.limit > 0 ? 1 : 0;
                begun.open.push_back({m_terms.counts});
                join(begun, from.open.size(), group, price, found->second);
            }
        }
        return found->second;
    }

private:
    struct OpenUse
    {
        std::vector<qint64> lacks;
        /// Of the deal's amount, so far. Kept only where the units may come to less than that.
        qint64 taken = 0;

        auto operator<=>(const OpenUse &) const = default;
    };

    struct State
    {
        /// Counted only under a limit.
        qint64 begun = 0;
        /// The fullest first.
        std::vector<OpenUse> open;

        auto operator<=>(const State &) const = default;
    };

    int numberOf(const State &state)
    {
        const auto [found, isNew] = m_numbers.try_emplace(state, int(m_states.size()));
        if (isNew)
            m_states.push_back(state);
        return found->second;
    }

    bool canComplete(const State &state) const
    {
        qint64 all = 0;
        for (size_t group = 0; group < m_toCome.size(); ++group) {
            qint64 lacks = 0;
            for (const OpenUse &use : state.open)
                lacks += use.lacks[group];
            if (lacks > m_toCome[group])
                return false;
            all += lacks;
        }
        return all <= m_allToCome;
    }

    void join(State state, size_t index, int group, qint64 price, std::vector<Move> &moves)
    {
        OpenUse &use = state.open[index];
        --use.lacks[group];
        const qint64 lacks = std::accumulate(use.lacks.begin(), use.lacks.end(), qint64(0));
        Move move{.completes = lacks == 0};
        if (lacks < m_terms.counted) {
            const qint64 part = m_keepsSum ? std::min(price, m_terms.amount - use.taken) : 0;
            use.taken += part;
            move.gain = Gain(price) * m_terms.rate + Gain(part) * gainPerUnit;
        }
        if (move.completes) {
            move.gain += Gain((m_keepsSum ? 0 : m_terms.amount) - m_terms.price) * gainPerUnit;
            state.open.erase(state.open.begin() + qsizetype(index));
        }
        if (!canComplete(state))
            return;
        std::sort(state.open.begin(), state.open.end());
        move.next = m_allToCome == 0 ? 0 : numberOf(state);
        moves.push_back(move);
    }

    const DealTerms &m_terms;
    std::vector<qint64> m_toCome;
    qint64 m_allToCome = 0;
    bool m_keepsSum;
    bool m_choosesUse = false;
    std::vector<State> m_states;
    std::map<State, int> m_numbers;
    // These two are for the unit that is being placed.
    std::map<int, std::vector<Move>> m_moves;
    std::map<int, int> m_kept;
};

class ExactSearch
{
public:
    ExactSearch(const Contest &contest, const std::vector<Lot> &lots, const std::vector<DealTerms> &deals,
                qint64 &steps)
        : m_contest(contest), m_lots(lots), m_steps(steps), m_keys{Key(contest.deals.size(), 0)}, m_ways(1)
    {
        for (const int deal : contest.deals)
            m_deals.emplace_back(deals[deal], lots[contest.lots.back()].price);
        for (const int lot : contest.lots) {
            for (const auto &[deal, groups] : groupsOf(lot))
                m_deals[deal].expect(groups, lots[lot].count);
        }
    }

    /// One unit of that lot. False if the steps have run out.
    bool place(int lot)
    {
        const Groups places = groupsOf(lot);
        for (const auto &[deal, groups] : places)
            m_deals[deal].expect(groups, -1);
        const std::vector<Key> keys = std::exchange(m_keys, {});
        const size_t first = m_ways.size() - keys.size();
        m_reached.clear();
        for (size_t index = 0; index < keys.size() && m_steps > 0; ++index) {
            const Key &from = keys[index];
            Key key = from;
            int starved = 0;
            for (const auto &[deal, groups] : places) {
                const int kept = m_deals[deal].kept(from[deal]);
                starved += kept < 0 ? 1 : 0;
                key[deal] = kept < 0 ? hopeless : char16_t(kept);
            }
            m_steps -= qint64(places.size());
            if (starved == 0)
                reach(key, {.before = first + index, .lot = lot, .gain = m_lots[lot].gainAlone});
            for (const auto &[deal, groups] : places) {
                const char16_t kept = key[deal];
                if (starved > (kept == hopeless ? 1 : 0))
                    continue;
                for (const DealStates::Move &move : m_deals[deal].moves(from[deal], groups, m_lots[lot].price)) {
                    key[deal] = char16_t(move.next);
                    reach(key, {first + index, lot, m_contest.deals[deal], move.completes, move.gain});
                }
                key[deal] = kept;
            }
        }
        return m_steps > 0;
    }

    /// With no unit to come, only the state with nothing begun is left.
    void report(std::vector<DealUse> &uses) const
    {
        Q_ASSERT(m_keys.size() == 1);
        for (size_t index = m_ways.size() - 1; index > 0; index = m_ways[index].before) {
            if (const Way &way = m_ways[index]; way.deal >= 0) {
                DealUse &use = uses[way.deal];
                use.uses += way.completes ? 1 : 0;
                use.gain += way.gain;
                ++use.units[way.lot];
            }
        }
    }

private:
    /// The number of each deal's state.
    using Key = std::u16string;
    /// By the deal's place in the contest.
    using Groups = std::map<size_t, std::vector<int>>;
    static constexpr char16_t hopeless = 0xffff;

    /// The last step of the best way to a state.
    struct Way
    {
        size_t before = 0;
        int lot = 0;
        int deal = -1;
        bool completes = false;
        Gain gain = 0;
        Gain total = 0;
    };

    Groups groupsOf(int lot) const
    {
        Groups groups;
        for (const auto &[deal, group] : m_lots[lot].places)
            groups[std::ranges::find(m_contest.deals, deal) - m_contest.deals.begin()].push_back(group);
        return groups;
    }

    void reach(const Key &key, Way way)
    {
        --m_steps;
        way.total = m_ways[way.before].total + way.gain;
        const auto [found, isNew] = m_reached.try_emplace(key, m_ways.size());
        if (isNew) {
            m_keys.push_back(key);
            m_ways.push_back(way);
        } else if (way.total > m_ways[found->second].total) {
            m_ways[found->second] = way;
        }
    }

    const Contest &m_contest;
    const std::vector<Lot> &m_lots;
    qint64 &m_steps;
    std::vector<DealStates> m_deals;
    /// The states after the latest unit. Their ways are the last of m_ways, in this order.
    std::vector<Key> m_keys;
    std::vector<Way> m_ways;
    std::unordered_map<Key, size_t> m_reached;
};

} // namespace

bool arrangeExactly(const Contest &contest, const std::vector<Lot> &lots, const std::vector<DealTerms> &deals,
                    qint64 &steps, std::vector<DealUse> &uses)
{
    constexpr size_t mostDeals = 64;
    qint64 units = 0;
    for (const int lot : contest.lots)
        units += lots[lot].count;
    if (contest.deals.size() > mostDeals || 2 * units > steps)
        return false;
    ExactSearch search(contest, lots, deals, steps);
    for (const int lot : contest.lots) {
        for (qint64 unit = 0; unit < lots[lot].count; ++unit) {
            if (!search.place(lot))
                return false;
        }
    }
    search.report(uses);
    return true;
}

} // namespace evertill
