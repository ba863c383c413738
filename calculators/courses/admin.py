"""The administrator can hand a course over to other instructors, but does not see the work in it."""

from django.contrib import admin
from django.http import HttpRequest

from calculators.courses.models import Course


@admin.register(Course)
class CourseAdmin(admin.ModelAdmin):
    fields = ("title", "language", "instructors")
    list_display = ("title",)
    search_fields = ("title",)
    autocomplete_fields = ("instructors",)

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Course | None = None) -> bool:
        return False
