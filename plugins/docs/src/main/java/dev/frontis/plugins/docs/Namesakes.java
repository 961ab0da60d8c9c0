package dev.frontis.plugins.docs;

import java.util.HashMap;
import java.util.Map;

/** The icons of Material Design that stand in for Octicons of other names. */
final class Namesakes {
  private static final String PAIRS =
      """
      accessibility=human accessibility-inset=human agent=robot-outline ai-model=brain
      arrow-both=arrow-left-right arrow-switch=swap-horizontal blocked=cancel bookmark-filled=bookmark
      bookmark-slash=bookmark-off browser=application-outline cache=cached checkbox=checkbox-marked-outline
      checklist=format-list-checks circle-slash=cancel cloud-offline=cloud-off-outline
      code-of-conduct=handshake-outline code-review=comment-text-outline code-square=code-tags
      codescan=magnify-scan codescan-checkmark=magnify-scan codespaces=monitor-dashboard
      columns=view-column-outline command-palette=console-line comment-discussion=forum-outline
      compose=square-edit-outline container=cube-outline copilot=robot-outline cpu=chip
      cross-reference=comment-arrow-right-outline dash=minus dependabot=robot-outline
      desktop-download=monitor-arrow-down device-camera=camera-outline device-camera-video=video-outline
      device-desktop=monitor device-mobile=cellphone diff=plus-minus diff-added=plus-box-outline
      diff-modified=circle-box-outline diff-removed=minus-box-outline diff-renamed=arrow-right-box
      dot=circle-medium duplicate=content-duplicate file-added=file-plus-outline
      file-badge=file-certificate-outline file-binary=file-cog-outline file-diff=file-compare
      file-directory=folder-outline file-directory-open=folder-open file-media=file-image-outline
      file-moved=file-move-outline file-removed=file-remove-outline file-submodule=folder-multiple-outline
      file-symlink-file=file-link-outline file-zip=folder-zip-outline flame=fire flowchart=sitemap-outline
      fold=unfold-less-horizontal git-branch=source-branch git-commit=source-commit
      git-compare=compare-horizontal git-merge=source-merge git-pull-request=source-pull
      git-pull-request-closed=source-pull git-pull-request-draft=source-pull goal=bullseye-arrow
      grabber=drag graph=chart-line hash=pound horizontal-rule=minus hubot=robot-outline
      info=information-outline issue-closed=check-circle-outline issue-draft=dots-circle
      issue-opened=record-circle-outline issue-reopened=restore iterations=refresh
      kebab-horizontal=dots-horizontal key-asterisk=asterisk law=scale-balance
      light-bulb=lightbulb-outline link-external=open-in-new list-ordered=format-list-numbered
      list-unordered=format-list-bulleted location=map-marker-outline log=text-box-outline
      logo-github=github mark-github=github markdown=language-markdown megaphone=bullhorn-outline
      mention=at meter=gauge milestone=sign-direction mortar-board=school-outline
      multi-select=checkbox-multiple-outline mute=volume-off no-entry=minus-circle-outline
      north-star=star-four-points-outline number=numeric organization=domain
      package-dependencies=package-down package-dependents=package-up paper-airplane=send-outline
      passkey=account-key people=account-multiple-outline person-add=account-plus-outline
      project=view-dashboard-outline project-roadmap=chart-gantt project-template=view-quilt-outline
      quote=format-quote-close repo=source-repository repo-clone=source-repository-multiple
      repo-forked=source-fork repo-locked=book-lock-outline repo-pull=source-pull
      repo-push=book-arrow-up-outline repo-template=source-repository report=message-alert-outline
      rows=view-agenda-outline ruby=language-ruby screen-full=fullscreen screen-normal=fullscreen-exit
      search=magnify share-android=share-variant shield-slash=shield-off-outline
      shield-x=shield-remove-outline sidebar-collapse=dock-left sidebar-expand=dock-left sign-in=login
      sign-out=logout skip=cancel smiley=emoticon-happy-outline sort-asc=sort-ascending
      sort-desc=sort-descending sparkle=creation sparkles=creation sponsor-tiers=heart-multiple-outline
      stack=layers-outline tab-external=open-in-new tasklist=format-list-checks three-bars=menu
      thumbsdown=thumb-down-outline thumbsup=thumb-up-outline triangle-left=menu-left
      triangle-right=menu-right triangle-up=menu-up typography=format-size unfold=unfold-more-horizontal
      unlink=link-off unmute=volume-high unread=email-mark-as-unread unverified=alert-decagram-outline
      verified=check-decagram-outline versions=view-carousel-outline vscode=microsoft-visual-studio-code
      workflow=sitemap-outline x=close x-circle=close-circle-outline zap=flash-outline
      zoom-in=magnify-plus-outline zoom-out=magnify-minus-outline
      """;

  private static final Map<String, String> BY_OCTICON = new HashMap<>();

  static {
    for (String pair : PAIRS.strip().split("\\s", -1)) {
      int sign = pair.indexOf('=');
      BY_OCTICON.put(pair.substring(0, sign), pair.substring(sign + 1));
    }
  }

  private Namesakes() {}

  static String ofOcticon(String name) {
    return BY_OCTICON.getOrDefault(name, name);
  }
}
