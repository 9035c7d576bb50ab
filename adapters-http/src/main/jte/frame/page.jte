@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.adapters.http.portal.frame.Visit
@import gg.jte.Content
@param Visit visit
@param Section section = null
@param String title
@param boolean nested = false
@param String lead = null
@param String state = null
@param Content actions = null
@param Content body
@template.frame.document(title = title, body = @`
  <a class="skip" href="#main">Skip to the content</a>
  <header class="top">
    <a class="brand" href="/"><img src="/assets/icon.svg" alt="" width="26" height="26">Assay</a>
    <button class="button" type="button" popovertarget="menu">Menu</button>
  </header>
  <nav id="menu" popover aria-label="Main">
    <a class="button primary" href="/request">Request a certificate</a>
    @for(var group : Section.menuOf(visit.caller()).entrySet())
      @if(!group.getKey().isEmpty())<p class="group">${group.getKey()}</p>@endif
      @for(Section entry : group.getValue())
        <a class="entry" href="${entry.path()}" aria-current="${entry == section ? "page" : null}"><svg viewBox="0 0 20 20" aria-hidden="true"><path d="${entry.icon()}"/></svg>${entry.label()}</a>
      @endfor
    @endfor
    <div class="me">
      <a href="/account" title="Your account"><strong>${visit.caller().party().name()}</strong><small>${Show.label(visit.caller().role())}</small></a>
      @template.frame.post(visit = visit, action = "/sign-out", body = @`<button class="button small">Sign out</button>`)
    </div>
  </nav>
  <main id="main">
    <div id="trouble" role="alert"></div>
    <div class="heading">
      <div>
        @if(nested)<a class="back" href="${section.path()}">${section.label()}</a>@endif
        <h1>${title}@if(state != null) @template.frame.badge(state)@endif</h1>
        @if(lead != null && !lead.isEmpty())<p class="lead">${lead}</p>@endif
      </div>
      @if(actions != null)<div class="actions">${actions}</div>@endif
    </div>
    <div id="content" class="stack">
      @template.frame.notices(visit)
      ${body}
    </div>
  </main>
`)
