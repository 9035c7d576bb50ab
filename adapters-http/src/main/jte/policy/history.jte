@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.domain.access.Permission
@import dev.assay.ports.in.policy.PolicyHistory
@import dev.assay.ports.out.store.PolicyVersion
@import java.util.List
@param Visit visit
@param String name
@param List<PolicyHistory.Entry> entries
!{String path = Section.POLICIES.path(name);}
!{PolicyVersion newest = entries.get(0).version();}
@template.frame.page(visit = visit, section = Section.POLICIES, nested = true, title = "History of " + name, state = newest.source() == null ? "deleted" : null,
    actions = @`@if(newest.source() != null)<a class="button" href="${path}">Open the policy</a>@endif`, body = @`
  @for(PolicyHistory.Entry entry : entries)
    !{PolicyVersion version = entry.version();}
    @template.frame.card(title = "Version " + version.version() + (version.source() == null ? ": deleted" : ""), padded = false,
        lead = "By " + version.author() + ", " + Show.moment(version.createdAt()), aside = @`
      @if(version.source() != null && version.version() == newest.version())
        @template.frame.badge("in_force")
      @elseif(version.source() != null && visit.may(Permission.MANAGE_POLICIES))
        @template.frame.confirm(visit = visit, id = "restore-" + version.version(), action = path + "/rollback", label = "Restore", look = "small", grave = false,
            question = "Restore version " + version.version() + "?", body = @`
          <input type="hidden" name="version" value="${version.version()}">
          <p>It is saved as a new version, and holds from the next request.</p>
        `)
      @endif
    `, body = @`@template.policy.diff(entry.diff())`)
  @endfor
`)
