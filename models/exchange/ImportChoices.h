#pragma once

#include "models/shop/catalogue/CatalogueEditor.h"

namespace evertill {

enum class ImportMode { Save, DryRun };

/// What a file of products cannot say.
struct ImportChoices
{
    /// For the products to which it gives none. Empty for no tax, and nothing for the shop's usual one.
    std::optional<QList<DraftTax>> taxes;
    /// A row whose SKU is that of a product with another name comes in beside that one, and does not rename it.
    bool keepsBoth = false;
};

} // namespace evertill
