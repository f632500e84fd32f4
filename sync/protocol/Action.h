#pragma once

#include "sync/protocol/Environment.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QStringList>
#include <QVariantList>
#include <functional>

namespace evertill {

/// Runs one query, and gives its rows as text. $1 is the tenant, and `values` are the rest.
using Ask = std::function<QList<QStringList>(const QString &statement, const QVariantList &values)>;

/// What the server lends an Action, inside one transaction.
struct ActionCall
{
    QJsonObject body;
    /// The device or the API key that calls, and its name for people.
    QString callerId;
    QString callerName;
    Instant now;
    Ask ask;
    /// Holds back every other change to the tenant, so that what is read from here on stays true until the commit.
    std::function<void()> lock;
    /// Stores a fact. Only after lock(); `ask` does not see it.
    std::function<void(QStringView table, const QJsonObject &row)> add;
    /// Empty for an API key.
    QString callerStoreId;
    /// The tenant's rows of a table that meet a condition, as they travel. Its values start at $2.
    std::function<QJsonArray(QStringView table, const QString &condition, const QVariantList &values)> rows;
    /// Refuses unless the body's "staff_token" is of someone who may read that store's books.
    std::function<void(const QString &storeId)> mustReadBooksOf;
};

/// A route that the application adds to the server, for what must be decided there and at once. It is a POST.
struct Action
{
    /// One under "/api/" takes an API key, and any other a device's token.
    QString path;
    /// Gives the reply's fields, or throws a Refusal.
    std::function<QJsonObject(const ActionCall &)> run;
    /// A key that may only read can call it.
    bool onlyReads = false;
    /// NotFound is then a wrong guess at a secret, of which a caller gets only so many.
    bool takesSecret = false;
    /// What a key that is limited must have among its scopes.
    QString keyScope;

    QString route() const { return "POST " + path; }
    bool takesKey() const { return path.startsWith(u"/api/"); }
};

} // namespace evertill
