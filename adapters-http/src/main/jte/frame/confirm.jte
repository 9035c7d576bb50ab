@import dev.assay.adapters.http.portal.frame.Visit
@import gg.jte.Content
<%-- A button that asks before it acts. --%>
@param Visit visit
@param String id
@param String action
@param String label
@param String question
@param String look = ""
@param boolean grave = true
@param Content body
<button class="button ${look}" type="button" popovertarget="${id}">${label}…</button>
<div id="${id}" class="dialog" popover role="dialog" aria-label="${question}">
  @template.frame.post(visit = visit, action = action, look = "stack", body = @`
    <h2>${question}</h2>
    ${body}
    <div class="actions">
      <button class="button" type="button" popovertarget="${id}" popovertargetaction="hide" autofocus>Cancel</button>
      <button class="button ${grave ? "danger" : "primary"}">${label}</button>
    </div>
  `)
</div>
