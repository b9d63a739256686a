from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from soa.grid import Column, Grid, Row, grid_of
from soa.schedule import Schedules
from studies.page import open_study


class VisitSerializer(serializers.Serializer[Column]):
    uid = serializers.CharField(source="visit.uid")
    name = serializers.CharField()
    type = serializers.CharField(source="visit.type", help_text="visit, moment or decision")
    epoch = serializers.CharField()
    day = serializers.IntegerField(source="days.planned", allow_null=True, help_text="There is no day 0.")
    earliest_day = serializers.IntegerField(source="days.earliest", allow_null=True)
    latest_day = serializers.IntegerField(source="days.latest", allow_null=True)
    timing = serializers.CharField()
    window = serializers.CharField()
    activities = serializers.SerializerMethodField(help_text="The uids of those that are marked.")

    def get_activities(self, column: Column) -> list[str]:
        return [mark.activity for mark in column.visit.marks]


class ActivitySerializer(serializers.Serializer[Row]):
    uid = serializers.CharField(source="activity.uid")
    name = serializers.CharField()
    members = serializers.ListField(source="activity.members", child=serializers.CharField())


class ScheduleSerializer(serializers.Serializer[Grid]):
    uid = serializers.CharField(source="schedule.uid")
    name = serializers.CharField(source="schedule.name")
    is_main = serializers.BooleanField(source="schedule.is_main")
    arms = serializers.ListField(source="schedule.arms", child=serializers.CharField())
    visits = VisitSerializer(source="columns", many=True)
    activities = ActivitySerializer(source="rows", many=True)


class ScheduleList(APIView):
    @extend_schema(responses=ScheduleSerializer(many=True))
    def get(self, request: Request, study: int, number: str) -> Response:
        """The schedules, main ones first, with each visit's study day, window and activities."""
        design = open_study(request, study, number).design
        grids = [grid_of(design, schedule) for schedule in design.section(Schedules).main_first()]
        return Response([ScheduleSerializer(grid).data for grid in grids])
