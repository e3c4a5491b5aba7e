# Introduction

%{concept:maybe}
