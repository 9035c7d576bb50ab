@import dev.assay.adapters.http.portal.frame.Show
@param Object state
<span class="badge ${Show.tone(state)}">${Show.label(state)}</span>
