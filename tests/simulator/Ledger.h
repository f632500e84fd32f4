#pragma once

#include "tests/simulator/SimServer.h"

#include <QSet>

namespace evertill {

class SimTill;

/// What people did at the tills, as they would have written it down. It knows nothing of entries, logs or merging, and
/// reads the server with SQL of its own. Every edit has a value that no other has.
class Ledger
{
public:
    struct Edit
    {
        QString productId;
        /// A column; or "made", "deleted", or "left deleted" by a decision.
        QString field;
        /// For a description, the word that it adds.
        QString value;
        const SimTill *till = nullptr;
        int step = 0;
        bool mayBeLost = false;
    };

    /// A decision between two prices.
    struct Ruling
    {
        /// With the price that lost.
        Edit rejected;
        QString chosen;
        /// It was about the price, and not about whether the product stays.
        bool isBinding = false;
    };

    /// `words` are "<receipt> <total>", and " <product> <quantity> <amount>" for each line.
    void noteSale(const QString &id, const QString &words) { m_sales.insert(id, words); }
    void noteEdit(const Edit &edit) { m_edits << edit; }
    /// Someone saw that value, and chose what should become of it.
    void noteSeen(const QString &value) { m_seen << value; }
    void noteDecisionOn(const QString &productId) { m_decided << productId; }

    void noteRuling(const Ruling &ruling) { m_rulings << ruling; }
    /// Its `productId` is the customer's, and its `value` the name. Says whether another has had that id.
    bool noteCustomer(const Edit &added);
    /// A deleted product has gone for good with that description. A late edit may bring back an older one.
    void notePurged(const QString &description)
    {
        for (const QString &word : description.split(u' '))
            m_seen << word;
    }
    void forgiveMovementsOf(const QStringList &sales) { m_withoutMovements += QSet(sales.begin(), sales.end()); }
    /// The till has gone back to that step.
    void forgiveEditsOf(const SimTill *till, int step);
    /// The till has lost its copy of what it had sent, which was all up to that step.
    void noteLostHistory(const SimTill *till, int step) { m_lostHistory[till] = step; }
    /// Goes by noteLostHistory(), for a server that has been restored.
    void forgiveLostHistory();
    /// Gives the sales that are not among `held`. They are missed no further.
    QStringList forgiveSalesBut(const QSet<QString> &held);

    /// What is wrong with the server, once every till has synced.
    QStringList audit(SimServer &server) const;

    const QSet<QString> &salesWithoutMovements() const { return m_withoutMovements; }
    qsizetype saleCount() const { return m_sales.size(); }
    qsizetype rulingCount() const { return m_rulings.size(); }
    qsizetype editCount() const { return m_edits.size(); }

    /// The copy has the edits that the original had made by then, as its own.
    void noteCopy(const SimTill *original, const SimTill *copy, int step) { m_origins.insert(copy, {original, step}); }

private:
    bool hasMade(const SimTill *till, const Edit &edit) const;
    QStringList auditSales(SimServer &server) const;
    QStringList auditRulings(SimServer &server) const;
    QStringList auditCustomers(SimServer &server) const;
    bool isAccountedFor(SimServer &server, const Edit &edit) const;

    QMap<QString, QString> m_sales;
    QSet<QString> m_forgiven;
    QHash<const SimTill *, std::pair<const SimTill *, int>> m_origins;
    QHash<const SimTill *, int> m_lostHistory;
    QList<Edit> m_edits;
    QList<Edit> m_customers;
    QList<Ruling> m_rulings;
    QSet<QString> m_withoutMovements;
    QSet<QString> m_seen;
    QSet<QString> m_decided;
};

} // namespace evertill
