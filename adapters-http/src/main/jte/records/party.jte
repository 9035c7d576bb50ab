@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.domain.access.Party
@param Party party
${party.name()}<small class="wide">${Show.kind(party)}</small>
