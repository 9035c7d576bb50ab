@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.domain.settings.Setting
@import dev.assay.domain.settings.Settings
@param Visit visit
@param Settings settings
@template.frame.page(visit = visit, section = Section.SETTINGS, title = "Settings", lead = "These hold for the whole organisation, from the next request.", body = @`
  @template.frame.card(title = "Legacy authentication", padded = false,
      lead = "These methods rest on a long-lived secret on the host. Turn them off once every courier uses a federated identity.", body = @`
    <ul class="rows">
      @for(Setting setting : Setting.values())
        !{boolean on = settings.isOn(setting);}
        <li>
          <div><span class="name">${Show.label(setting)}</span><small>${setting.description()}.</small></div>
          @template.frame.badge(on ? "enabled" : "disabled")
          @template.frame.confirm(visit = visit, id = setting.toString(), action = "/settings", label = on ? "Turn off" : "Turn on", look = "small", grave = on,
              question = Show.label(setting) + (on ? ": turn off?" : ": turn on?"), body = @`
            <input type="hidden" name="setting" value="${setting.toString()}">
            <input type="hidden" name="on" value="${on ? "" : "on"}">
            <p>Every courier that uses this method is ${on ? "locked out at once" : "let in again"}.</p>
          `)
        </li>
      @endfor
    </ul>
  `)
`)
