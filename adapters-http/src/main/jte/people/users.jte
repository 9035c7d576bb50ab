@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.domain.access.Permission
@import dev.assay.domain.user.UserRecord
@import dev.assay.ports.out.store.Page
@param Visit visit
@param Page<UserRecord> page
@template.frame.page(visit = visit, section = Section.USERS, title = "Users", lead = "The people who sign in here, and what each may do.",
    actions = @`<a class="button primary" href="/new-user">Add a user</a>`, body = @`
  <div class="card">
    <table>
      <thead><tr><th>Name</th><th>Role</th><th>Allowed names</th><th>Last sign-in</th><th>Status</th></tr></thead>
      <tbody>
        @for(UserRecord user : page.items())
          <tr>
            <td><a class="name" href="${Section.USERS.path(user.name())}">${user.name()}</a></td>
            <td class="tight">${Show.label(user.role())}</td>
            <td data-label="Allowed">@if(user.role().has(Permission.MANAGE_PKI))<span class="muted">any</span>@else@template.frame.tags(user.grants().entries(), 2)@endif</td>
            <td class="tight" data-label="Signed in">@template.frame.when(visit, user.lastSignIn())</td>
            <td class="tight">@template.frame.badge(state = !user.enabled() ? "disabled" : user.passwordHash() == null ? "invited" : "enabled")</td>
          </tr>
        @endfor
      </tbody>
    </table>
    @template.frame.pager(visit, "/users", page)
  </div>
`)
