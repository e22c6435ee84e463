/* The airports that drop down under a field as it is typed in, to be chosen by key or by pointer.
 * The focus stays in the field.
 *
 * Signal:
 *   chosen (const ArkMatch *match, ArkField *field) */
#pragma once

#include "ark-document.h"
#include "ark-field.h"

#define ARK_TYPE_SUGGESTIONS (ark_suggestions_get_type ())
G_DECLARE_FINAL_TYPE (ArkSuggestions, ark_suggestions, ARK, SUGGESTIONS, GObject)

/* @field owns the result. */
ArkSuggestions *ark_suggestions_attach (ArkField *field, ArkDocument *document);
